hanoi:  li    $v0, 0
        addi  $sp, $sp, -24
        sw    $ra, 20($sp)
        sw    $a0, 0($sp)
        sw    $a1, 4($sp)
        sw    $a2, 8($sp)
        sw    $a3, 12($sp)
        addi  $a0, $a0, -1
        lw    $a2, 12($sp)
        lw    $a3, 8($sp)
        jal   hanoi
        sw    $v0, 16($sp)
        lw    $a0, 0($sp)
        lw    $a1, 4($sp)
        lw    $a2, 8($sp)
        jal   move_disc
        lw    $a0, 0($sp)
        addi  $a0, $a0, -1
        lw    $a1, 12($sp)
        lw    $a2, 8($sp)
        lw    $a3, 4($sp)
        jal   hanoi
        lw    $t0, 16($sp)
        add   $v0, $v0, $t0
        addi  $v0, $v0, 1
        lw    $ra, 20($sp)
        addi  $sp, $sp, 24
done:   jr    $ra
