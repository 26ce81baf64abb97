get:    lw    $t0, 0($a0)
        bltz  $a1, bad
        bge   $a1, $t0, bad
walk:   addi  $a0, $a0, 4
        addi  $a1, $a1, -1
        bge   $a1, $zero, walk
        li    $t1, 1
        lw    $v0, 0($a0)
        mul   $v0, $v0, $t1
        jr    $ra
bad:    j     out_of_bounds
