ifz:    addi  $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $a2, x
        sw    $a1, 0($sp)
        jal   force
        lw    $t0, 4($a0)
        lw    $a0, 0($sp)
        beqz  $t0, ch
        lw    $a0, x
ch:     jal   force
        move  $v0, $a0
        lw    $ra, 8($sp)
        addi  $sp, $sp, 12
        jr    $ra
        .data
x:      .word 0
y:      .word 0
