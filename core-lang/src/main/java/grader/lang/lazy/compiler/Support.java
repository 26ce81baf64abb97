package grader.lang.lazy.compiler;

/** The routines that every compiled program carries, besides {@code force} and {@code plus}. */
final class Support {
    private static final String BLOCKS = """
            # Each of these returns a new block in $v0.
            make_int:                           # [0|$a0]
                    li    $t1, 0
                    j     make_pair
            make_thunk:                         # [3|$a0]
                    li    $t1, 3
            make_pair:
                    move  $t0, $a0
                    li    $a0, 8
                    li    $v0, 9
                    syscall
                    sw    $t1, 0($v0)
                    sw    $t0, 4($v0)
                    jr    $ra
            make_cell:                          # [1|$a0|$a1]
                    move  $t0, $a0
                    li    $a0, 12
                    li    $v0, 9
                    syscall
                    li    $t1, 1
                    sw    $t1, 0($v0)
                    sw    $t0, 4($v0)
                    sw    $a1, 8($v0)
                    jr    $ra
            make_closure:                       # [2|$a1|...], of $a0 bytes
                    li    $v0, 9
                    syscall
                    li    $t1, 2
                    sw    $t1, 0($v0)
                    sw    $a1, 4($v0)
                    jr    $ra
            """;

    /** Overflow is tested here, because {@code plus} may wrap around, and SPIM goes on after a trap. */
    private static final String ARITHMETIC = """
            # Each operation takes two values in $a0 and $a1, and returns a block in $v0.
            sum:
                    addiu $sp, $sp, -12
                    sw    $ra, 8($sp)
                    sw    $a0, 4($sp)
                    sw    $a1, 0($sp)
                    jal   plus
                    lw    $a0, 4($sp)
                    lw    $a1, 0($sp)
                    sw    $v0, 0($sp)
                    jal   integers
                    addu  $t0, $v0, $v1
                    xor   $t1, $t0, $v0
                    xor   $t2, $t0, $v1
                    and   $t1, $t1, $t2         # the sign differs from both operands'
                    bltz  $t1, overflow
                    lw    $v0, 0($sp)
                    lw    $ra, 8($sp)
                    addiu $sp, $sp, 12
                    jr    $ra
            difference:
                    addiu $sp, $sp, -4
                    sw    $ra, 0($sp)
                    jal   integers
                    subu  $a0, $v0, $v1
                    xor   $t1, $v0, $v1
                    xor   $t2, $v0, $a0
                    and   $t1, $t1, $t2
                    bltz  $t1, overflow
                    j     return_int
            product:
                    addiu $sp, $sp, -4
                    sw    $ra, 0($sp)
                    jal   integers
                    mult  $v0, $v1
                    mflo  $a0
                    mfhi  $t1
                    sra   $t2, $a0, 31
                    bne   $t1, $t2, overflow
                    j     return_int
            quotient:
                    addiu $sp, $sp, -4
                    sw    $ra, 0($sp)
                    jal   integers
                    beqz  $v1, division_by_zero
                    lui   $t1, 0x8000
                    xor   $t1, $t1, $v0
                    nor   $t2, $v1, $zero
                    or    $t1, $t1, $t2         # zero for -2^31 / -1 alone
                    beqz  $t1, overflow
                    div   $v0, $v1
                    mflo  $a0
            return_int:
                    lw    $ra, 0($sp)
                    addiu $sp, $sp, 4
                    j     make_int
            integers:                           # forces $a0 and $a1 to numbers in $v0 and $v1
                    addiu $sp, $sp, -8
                    sw    $ra, 4($sp)
                    sw    $a1, 0($sp)
                    jal   force
                    lw    $t0, 4($a0)
                    lw    $a0, 0($sp)
                    sw    $t0, 0($sp)
                    jal   force
                    lw    $v0, 0($sp)
                    lw    $v1, 4($a0)
                    lw    $ra, 4($sp)
                    addiu $sp, $sp, 8
                    jr    $ra
            """;

    private static final String PRINTING = """
            affiche:                            # prints the integer block $a0, and returns it
                    move  $t0, $a0
                    lw    $a0, 4($t0)
                    li    $v0, 1
                    syscall
                    li    $a0, 10
                    li    $v0, 11
                    syscall
                    move  $v0, $t0
                    jr    $ra

            # Shows the value $a0 and exits. A silent pass comes first, since forcing a list may print.
            finish:
                    move  $s2, $a0
                    li    $t0, MOST_ELEMENTS
                    sw    $t0, elements_left
                    li    $s1, 0                # whether to print
                    jal   show
                    move  $a0, $s2
                    li    $t0, MOST_ELEMENTS
                    sw    $t0, elements_left
                    li    $s1, 1
                    jal   show
                    la    $a0, text_newline
                    jal   show_text
                    li    $v0, 10
                    syscall
            show:
                    lw    $t0, 0($a0)
                    li    $t1, 1
                    beq   $t0, $t1, show_list
                    beqz  $t0, show_int
                    la    $a0, text_function
            show_text:
                    li    $v0, 4
                    j     show_now
            show_int:
                    lw    $a0, 4($a0)
                    li    $v0, 1
            show_now:
                    beqz  $s1, show_done
                    syscall
            show_done:
                    jr    $ra
            show_list:
                    addiu $sp, $sp, -8
                    sw    $ra, 4($sp)
                    sw    $a0, 0($sp)
                    la    $a0, text_open
                    jal   show_text
                    lw    $t0, 0($sp)
                    lw    $t0, 4($t0)
                    beqz  $t0, show_close
            show_element:
                    lw    $t0, elements_left
                    addiu $t0, $t0, -1
                    sw    $t0, elements_left
                    bltz  $t0, show_cut
                    lw    $t0, 0($sp)
                    lw    $a0, 4($t0)
                    jal   force
                    jal   show
                    lw    $t0, elements_left
                    bltz  $t0, show_close
                    lw    $t0, 0($sp)
                    lw    $a0, 8($t0)
                    jal   force
                    sw    $a0, 0($sp)
                    lw    $t0, 4($a0)
                    beqz  $t0, show_close
                    la    $a0, text_separator
                    jal   show_text
                    j     show_element
            show_cut:
                    la    $a0, text_cut
                    jal   show_text
            show_close:
                    la    $a0, text_close
                    lw    $ra, 4($sp)
                    addiu $sp, $sp, 8
                    j     show_text
            """;

    private static final String FAILURES = """
            overflow:
                    la    $a0, text_overflow
                    j     fail
            division_by_zero:
                    la    $a0, text_division
                    j     fail
            needs_itself:
                    la    $a0, text_loop
            fail:                               # prints the message $a0, and exits with status 1
                    li    $v0, 4
                    syscall
                    li    $a0, 1
                    li    $v0, 17
                    syscall
            """;

    private static final String TEXTS = """
                    .data
            elements_left:  .word 0             # of the list to show; negative once cut
            text_newline:   .asciiz "\\n"
            text_function:  .asciiz "<fun>"
            text_open:      .asciiz "["
            text_separator: .asciiz "; "
            text_cut:       .asciiz "..."
            text_close:     .asciiz "]"
            text_overflow:  .asciiz "error: an integer does not fit in 32 bits\\n"
            text_division:  .asciiz "error: division by zero\\n"
            text_loop:      .asciiz "error: a definition needs its own value\\n"
            """;

    private Support() {}

    static String routines(int mostElements) {
        String printing = PRINTING.replace("MOST_ELEMENTS", Integer.toString(mostElements));
        return String.join("\n", BLOCKS, ARITHMETIC, printing, FAILURES, TEXTS);
    }
}
