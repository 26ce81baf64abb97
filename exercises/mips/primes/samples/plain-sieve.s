        .data
a:      .space 40004
        .text
main:   li    $v0, 5
        syscall
        move  $s0, $v0
        li    $t0, 0
z:      bgt   $t0, $s0, zz
        sb    $0, a($t0)
        addi  $t0, $t0, 1
        j     z
zz:     li    $t0, 2
o:      add   $t1, $t0, $t0
        bgt   $t1, $s0, c
        move  $t2, $t0
        lb    $t2, a($t2)
        bnez  $t2, n
i:      bgt   $t1, $s0, n
        move  $t2, $t1
        li    $t3, 1
        sb    $t3, a($t2)
        add   $t1, $t1, $t0
        j     i
n:      addi  $t0, $t0, 1
        j     o
c:      li    $a0, 0
        li    $t0, 2
k:      bgt   $t0, $s0, e
        move  $t2, $t0
        lb    $t2, a($t2)
        bnez  $t2, m
        addi  $a0, $a0, 1
m:      addi  $t0, $t0, 1
        j     k
e:      li    $v0, 1
        syscall
        li    $v0, 10
        syscall
