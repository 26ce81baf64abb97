package grader.grading.systems;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.aps.ApsLanguage;
import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ApsSystemsTest {
    private static final Map<String, Program> PROGRAMS =
            Runs.parsed(new ApsLanguage(), 200, dice -> new Writer(dice).program());

    @Test
    void typesAsTheCheckerDoes() {
        Solver solver = Solver.of("aps-typing");
        Set<String> seen = new HashSet<>();
        PROGRAMS.forEach((text, program) -> {
            String expected = isWellTyped(program) ? "void" : "none";
            assertThat(solver.show("⊢ " + text + " : _")).as(text).isEqualTo(expected);
            seen.add(expected);
        });
        assertThat(seen).containsOnly("void", "none");
        solver.assertEveryRuleWasUsed();
    }

    /** The interpreter runs only what is well typed. */
    @Test
    void printsWhatTheInterpreterPrints() {
        Solver solver = Solver.of("aps-evaluation");
        Set<Boolean> seen = new HashSet<>();
        PROGRAMS.forEach((text, program) -> {
            Behaviour run = program.observe(Strategy.VALUE, Limits.GRADING.withSteps(3000));
            if (isWellTyped(program) && run.finished()) {
                boolean fails = run.ending() instanceof Behaviour.Fails;
                assertThat(solver.solveOnce("⊢ " + text + " ⇝ (_, _)").map(outputs -> printed(outputs.get(1))))
                        .as(text)
                        .isEqualTo(fails ? Optional.empty() : Optional.of(run.output()));
                seen.add(fails);
            }
        });
        assertThat(seen).containsOnly(true, false);
        solver.assertEveryRuleWasUsed();
    }

    private static boolean isWellTyped(Program program) {
        return program.typing(new Budget(Limits.GRADING)).orElseThrow().error().isEmpty();
    }

    private static List<String> printed(Term output) {
        List<String> lines = new ArrayList<>();
        for (Term rest = output; !rest.parts().isEmpty(); rest = rest.parts().get(1)) {
            lines.add(0, new Printer().show(rest.parts().get(0)));
        }
        return lines;
    }

    /** Programs over the variable x, the constant k, the vector u and the function f, which slip now and then. */
    private record Writer(Dice dice) {
        String program() {
            return "[CONST k int 3; VAR x int; SET x 1; CONST u (vec int) (vset (vset (alloc 2) 0 4) 1 5);"
                    + " FUN f int [a:int] (add a x); " + command(1) + "; " + command(1) + "; ECHO x; ECHO (nth u 0)]";
        }

        private String command(int depth) {
            if (dice.onceIn(15)) {
                return dice.oneOf(
                        "SET k 1",
                        "ECHO true",
                        "CALL f 1",
                        "VAR x int",
                        "CONST len int 1",
                        "SET u u",
                        "PROC p [var a:int] [ECHO a]; CALL p x",
                        "PROC p [a:int] [ECHO a]; CALL p (adr x)",
                        "CONST u (vec int) (alloc 0)",
                        "CONST true bool false",
                        "VAR k bool");
            }
            Supplier<String> block = () -> "[" + command(0) + "]";
            return switch (dice.below(depth == 0 ? 5 : 13)) {
                case 0 -> "ECHO " + integer(2);
                case 1, 2 -> "SET " + place() + " " + integer(2);
                case 3 -> "CONST k int " + integer(1) + "; ECHO k";
                case 4 ->
                    "FUN " + dice.oneOf("f int [k:int] ", "sub int [a:int, k:int] ") + integer(1) + "; ECHO "
                            + integer(1);
                case 5, 6 -> "IF " + truth(2) + " " + block.get() + " " + block.get();
                case 7 -> "VAR i int; SET i 0; WHILE (lt i 2) [SET i (add i 1); " + command(0) + "]";
                case 8 -> "PROC p [var x:int, k:int] " + block.get() + "; CALL p (adr " + place() + ") " + integer(1);
                case 9 -> "PROC REC p [k:int] [IF (lt k 1) " + block.get() + " [CALL p (sub k 1)]]; CALL p 2";
                case 10 -> "FUN REC g int [k:int] (if (lt k 1) " + integer(1) + " (mul k (g (sub k 1)))); ECHO (g 2)";
                case 11 ->
                    "VAR m (vec (vec int)); SET m (alloc 1); SET (nth m 0) u; SET (nth (nth m 0) 0) " + integer(1);
                default ->
                    "PROC p [a:int] [ECHO a]; PROC REC q [a:int] [ECHO k];"
                            + " PROC h [r:(int -> void)] [CALL r x]; CALL h " + dice.oneOf("p", "q");
            };
        }

        private String place() {
            return dice.onceIn(2) ? "x" : "(nth u " + index() + ")";
        }

        private String index() {
            return dice.onceIn(10) ? dice.oneOf("-1", "2") : dice.oneOf("0", "1");
        }

        private String integer(int depth) {
            if (dice.onceIn(80)) {
                return dice.oneOf("true", "u", "unbound", "(f 1 2)", "(add 1)", "len", "(nth (alloc 1) 0)");
            }
            Supplier<String> operand = () -> integer(depth - 1);
            return switch (dice.below(depth <= 0 ? 2 : 10)) {
                case 0 -> Integer.toString(dice.below(7) - 2);
                case 1 -> dice.oneOf("x", "k");
                case 2, 3 ->
                    "(" + dice.oneOf("add", "sub", "mul", "div") + " " + operand.get() + " " + operand.get() + ")";
                case 4 -> "(if " + truth(depth - 1) + " " + operand.get() + " " + operand.get() + ")";
                case 5 -> "(f " + operand.get() + ")";
                case 6 -> "([k:int] " + operand.get() + " " + operand.get() + ")";
                case 7 -> "((if " + truth(0) + " add sub) " + operand.get() + " -2)";
                case 8 -> "(nth u " + index() + ")";
                default -> "(len (vset u " + index() + " " + operand.get() + "))";
            };
        }

        private String truth(int depth) {
            return switch (dice.below(depth <= 0 ? 2 : 6)) {
                case 0 -> dice.oneOf("true", "false");
                case 1 -> "(" + dice.oneOf("lt", "eq") + " " + integer(0) + " " + integer(0) + ")";
                case 2 -> "(not " + truth(depth - 1) + ")";
                case 3 -> "([h:(bool -> bool)] (h " + truth(depth - 1) + ") not)";
                default -> "(" + dice.oneOf("and", "or") + " " + truth(depth - 1) + " " + truth(depth - 1) + ")";
            };
        }
    }
}
