ifz:    addi  $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $a2, 4($sp)
        sw    $a1, 0($sp)
        jal   force
        lw    $t0, 4($a0)
        lw    $a0, 0($sp)
        beqz  $t0, ch
        lw    $a0, 4($sp)
ch:     sw    $a0, 0($sp)
        jal   force
        lw    $a0, 0($sp)
        lw    $t0, ($a0)
        beqz  $t0, s
        lw    $a0, 4($a0)
s:      nop
        move  $v0, $a0
        lw    $ra, 8($sp)
        addi  $sp, $sp, 12
        jr    $ra
