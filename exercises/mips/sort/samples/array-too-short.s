        .data
a:      .space 100
spc:    .asciiz " "
        .text
main:   li    $v0, 5
        syscall
        move  $s0, $v0
        sll   $s0, $s0, 2
        li    $t0, 0
r:      bge   $t0, $s0, s
        li    $v0, 5
        syscall
        sw    $v0, a($t0)
        addi  $t0, $t0, 4
        b     r
s:      li    $t0, 0
o:      bge   $t0, $s0, e
        addi  $t1, $t0, 4
i:      bge   $t1, $s0, p
        lw    $t2, a($t0)
        lw    $t3, a($t1)
        ble   $t2, $t3, n
        sw    $t3, a($t0)
        sw    $t2, a($t1)
n:      addi  $t1, $t1, 4
        b     i
p:      lw    $a0, a($t0)
        li    $v0, 1
        syscall
        la    $a0, spc
        li    $v0, 4
        syscall
        addi  $t0, $t0, 4
        b     o
e:      li    $v0, 10
        syscall
