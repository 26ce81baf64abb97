get:    lw    $t0, 0($a0)
        addi  $t2, $a1, 1
        blez  $t2, out_of_bounds
        bgt   $t2, $t0, out_of_bounds
        sll   $t1, $a1, 2
        addu  $t1, $t1, $a0
        lw    $v0, 4($t1)
        jr    $ra
