ifz:    addi  $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $a2, 4($sp)
        sw    $a1, 0($sp)
        jal   force
        lw    $t0, 0($a0)
        lw    $a0, 0($sp)
        beqz  $t0, chosen
        lw    $a0, 4($sp)
chosen: jal   force
        move  $v0, $a0
        lw    $ra, 8($sp)
        addi  $sp, $sp, 12
        jr    $ra
