get:    lw    $t0, 0($a0)
        sll   $t1, $a1, 2
        addu  $t1, $t1, $a0
        lw    $v0, 4($t1)
        bgeu  $a1, $t0, out_of_bounds
        jr    $ra
