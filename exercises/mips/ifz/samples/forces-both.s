ifz:    addi  $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $a2, 4($sp)
        sw    $a0, 0($sp)
        move  $a0, $a1
        jal   force
        lw    $t0, 0($sp)
        sw    $a0, 0($sp)
        move  $a0, $t0
        jal   force
        lw    $t0, 4($a0)
        lw    $a0, 0($sp)
        beqz  $t0, chosen
        lw    $a0, 4($sp)
        jal   force
chosen: move  $v0, $a0
        lw    $ra, 8($sp)
        addi  $sp, $sp, 12
        jr    $ra
