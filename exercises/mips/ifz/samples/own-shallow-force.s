ifz:    addi  $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $a2, 4($sp)
        sw    $a1, 0($sp)
        jal   mf
        lw    $t0, 4($a0)
        lw    $a0, 0($sp)
        beqz  $t0, ch
        lw    $a0, 4($sp)
ch:     jal   mf
        move  $v0, $a0
        lw    $ra, 8($sp)
        addi  $sp, $sp, 12
        jr    $ra
mf:     lw    $t0, 0($a0)
        ble   $t0, 2, done
        beq   $t0, 4, thawed
        addi  $sp, $sp, -8
        sw    $ra, 4($sp)
        sw    $a0, 0($sp)
        lw    $a1, 4($a0)
        lw    $t0, 4($a1)
        jalr  $t0
        move  $a0, $v0
        lw    $t0, 0($sp)
        li    $t1, 4
        sw    $t1, 0($t0)
        sw    $a0, 4($t0)
        lw    $ra, 4($sp)
        addi  $sp, $sp, 8
done:   jr    $ra
thawed: lw    $a0, 4($a0)
        jr    $ra
