main:   li    $v0, 5
        syscall
        li    $a0, 0
        li    $t0, 1
next:   addiu $t0, $t0, 1
        bgt   $t0, $v0, done
        li    $t1, 2
try:    mul   $t2, $t1, $t1
        bge   $t2, $t0, prime
        div   $t0, $t1
        mfhi  $t2
        beqz  $t2, next
        addiu $t1, $t1, 1
        j     try
prime:  addiu $a0, $a0, 1
        j     next
done:   li    $v0, 1
        syscall
        li    $v0, 10
        syscall
