hanoi:  li    $v0, 0
        beqz  $a0, d
        addi  $sp, $sp, -20
        sw    $ra, 16($sp)
        sw    $s0, ($sp)
        sw    $s1, 4($sp)
        sw    $s2, 8($sp)
        sw    $s3, 12($sp)
        move  $s0, $a0
        move  $s1, $a1
        move  $s2, $a2
        move  $s3, $a3
        addi  $a0, $s0, -1
        move  $a2, $s3
        move  $a3, $s2
        jal   hanoi
        move  $a0, $s0
        move  $a1, $s1
        move  $a2, $s2
        jal   move_disc
        addi  $a0, $s0, -1
        move  $a1, $s3
        move  $a2, $s2
        li    $a3, 6
        sub   $a3, $a3, $a1
        sub   $a3, $a3, $a2
        jal   hanoi
        sll   $v0, $v0, 1
        addi  $v0, $v0, 1
        lw    $s0, ($sp)
        lw    $s1, 4($sp)
        lw    $s2, 8($sp)
        lw    $s3, 12($sp)
        lw    $ra, 16($sp)
        addi  $sp, $sp, 20
d:      jr    $ra
