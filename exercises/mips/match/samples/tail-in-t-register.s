match:  addi  $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $a2, 4($sp)
        sw    $a1, 0($sp)
        jal   force
        lw    $t0, 4($a0)
        bnez  $t0, cell
        lw    $v0, 0($sp)
        lw    $ra, 8($sp)
        addi  $sp, $sp, 12
        jr    $ra
cell:   lw    $t1, 8($a0)
        lw    $a0, 4($a0)
        lw    $a1, 4($sp)
        lw    $t0, 4($a1)
        jalr  $t0
        move  $a0, $t1
        move  $a1, $v0
        lw    $t0, 4($a1)
        lw    $ra, 8($sp)
        addi  $sp, $sp, 12
        jr    $t0               # a tail call
