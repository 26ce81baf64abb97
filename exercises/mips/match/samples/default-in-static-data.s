match:  addi  $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $a2, 4($sp)
        sw    $a1, x
        jal   force
        lw    $t0, 4($a0)
        bnez  $t0, cell
        lw    $v0, x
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
        .data
x:      .word 0
y:      .word 0
