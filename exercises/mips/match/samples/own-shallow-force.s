match:  addi  $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $a2, 4($sp)
        sw    $a1, 0($sp)
        jal   mf
        lw    $t0, 4($a0)
        bnez  $t0, cell
        lw    $v0, 0($sp)
        b     out
cell:   lw    $t1, 8($a0)
        sw    $t1, 0($sp)
        lw    $a0, 4($a0)
        lw    $a1, 4($sp)
        lw    $t0, 4($a1)
        jalr  $t0
        lw    $a0, 0($sp)
        move  $a1, $v0
        lw    $t0, 4($a1)
        jalr  $t0
out:    lw    $ra, 8($sp)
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
