        .data
array:  .space 400
        .text
main:   li    $v0, 5
        syscall
        move  $t5, $v0          # numbers still to read
        la    $s1, array        # end of the sorted part
read:   beqz  $t5, print
        li    $v0, 5
        syscall
        move  $a0, $v0
        move  $a1, $s1
        jal   insert
        addiu $s1, $s1, 4
        addiu $t5, $t5, -1
        j     read
print:  la    $t5, array
next:   beq   $t5, $s1, done
        lw    $a0, 0($t5)
        li    $v0, 1
        syscall
        li    $a0, 32
        li    $v0, 11
        syscall
        addiu $t5, $t5, 4
        j     next
done:   li    $v0, 10
        syscall

# Inserts $a0 into the sorted part, which ends at $a1.
insert: la    $t0, array
shift:  beq   $a1, $t0, place
        lw    $t1, -4($a1)
        ble   $t1, $a0, place
        sw    $t1, 0($a1)
        addiu $a1, $a1, -4
        j     shift
place:  sw    $a0, 0($a1)
        jr    $ra
