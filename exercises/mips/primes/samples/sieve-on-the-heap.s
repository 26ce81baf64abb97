main:   li    $v0, 5
        syscall
        move  $s0, $v0
        addiu $a0, $s0, 1
        li    $v0, 9
        syscall
        li    $a0, 0
        li    $t0, 2
        j     test
try:    addu  $t1, $v0, $t0
        lb    $t1, 0($t1)
        bnez  $t1, step
        addiu $a0, $a0, 1
        mul   $t2, $t0, $t0
        li    $t3, 1
mark:   bgt   $t2, $s0, step
        addu  $t1, $v0, $t2
        sb    $t3, 0($t1)
        addu  $t2, $t2, $t0
        j     mark
step:   addiu $t0, $t0, 1
test:   ble   $t0, $s0, try
        li    $v0, 1
        syscall
        li    $a0, 10
        li    $v0, 11
        syscall
        jr    $ra
