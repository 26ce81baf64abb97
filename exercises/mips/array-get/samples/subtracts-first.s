get:    lw    $t0, 0($a0)
        sub   $t2, $t0, $a1
        bltz  $a1, out_of_bounds
        blez  $t2, out_of_bounds
        sll   $t1, $a1, 2
        addu  $t1, $t1, $a0
        lw    $v0, 4($t1)
        jr    $ra
