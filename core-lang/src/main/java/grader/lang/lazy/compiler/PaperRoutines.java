package grader.lang.lazy.compiler;

/** The answers to questions 11 and 12 of the paper. */
final class PaperRoutines {
    static final String FORCE = """
            # force: the value of $a0, in $a0. A thunk is thawed in place.
                    .text
            force:
                    lw    $t0, 0($a0)
                    li    $t1, 3
                    beq   $t0, $t1, force_thunk
                    blt   $t0, $t1, force_done
                    lw    $a0, 4($a0)           # already thawed
            force_done:
                    jr    $ra
            force_thunk:
                    addiu $sp, $sp, -8
                    sw    $ra, 4($sp)
                    sw    $a0, 0($sp)
                    lw    $a1, 4($a0)
                    lw    $t0, 4($a1)
                    jalr  $t0
                    move  $a0, $v0
                    jal   force                 # the code may return a thunk
                    lw    $t0, 0($sp)
                    li    $t1, 4
                    sw    $t1, 0($t0)
                    sw    $a0, 4($t0)
                    lw    $ra, 4($sp)
                    addiu $sp, $sp, 8
                    jr    $ra
            """;

    static final String PLUS = """
            # plus: a new block for the sum of $a0 and $a1, in $v0.
                    .text
            plus:
                    addiu $sp, $sp, -8
                    sw    $ra, 4($sp)
                    sw    $a1, 0($sp)
                    jal   force
                    lw    $t0, 4($a0)
                    lw    $a0, 0($sp)
                    sw    $t0, 0($sp)
                    jal   force
                    lw    $t0, 0($sp)
                    lw    $t1, 4($a0)
                    addu  $t0, $t0, $t1
                    li    $a0, 8
                    li    $v0, 9
                    syscall
                    sw    $zero, 0($v0)
                    sw    $t0, 4($v0)
                    lw    $ra, 4($sp)
                    addiu $sp, $sp, 8
                    jr    $ra
            """;

    private PaperRoutines() {}
}
