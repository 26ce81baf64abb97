        .data
struck: .space 10001
        .text
main:   li    $v0, 5
        syscall
        la    $t0, struck
        addu  $t4, $t0, $v0     # address of the byte for n
        li    $a0, 0            # primes so far
        li    $t1, 1            # candidate
next:   addiu $t1, $t1, 1
        bgt   $t1, $v0, done
        addu  $t2, $t0, $t1
        lbu   $t3, 0($t2)
        bnez  $t3, next
        addiu $a0, $a0, 1
        li    $t3, 1
strike: sb    $t3, 0($t2)
        addu  $t2, $t2, $t1
        ble   $t2, $t4, strike
        j     next
done:   li    $v0, 1
        syscall
        li    $v0, 10
        syscall
