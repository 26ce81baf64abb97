package grader.grading.systems;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.expr.ExprLanguage;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ExprSystemsTest {
    private static final int PROGRAMS = 250;

    @Test
    void typesAsTheCheckerDoes() {
        Solver solver = Solver.of("expr-typing");
        Set<String> seen = new HashSet<>();
        programs().forEach((text, program) -> {
            Typing typing = program.typing(new Budget(Limits.GRADING)).orElseThrow();
            String expected =
                    typing.error().isPresent() ? "none" : typing.show().replace("int", "nat");
            assertThat(solver.show("⊢ " + text + " : _")).as(text).isEqualTo(expected);
            seen.add(expected);
        });
        assertThat(seen).contains("none", "nat", "bool");
        solver.assertEveryRuleWasUsed();
    }

    @Test
    void evaluatesAsTheInterpreterDoes() {
        Solver solver = Solver.of("expr-evaluation");
        Set<String> seen = new HashSet<>();
        programs()
                .forEach((text, program) -> Runs.value(program, Strategy.VALUE).ifPresent(expected -> {
                    assertThat(solver.show("⊢ " + text + " ⇓ _")).as(text).isEqualTo(expected);
                    seen.add(expected);
                }));
        assertThat(seen).contains("none", "true", "false", "0", "1");
        solver.assertEveryRuleWasUsed();
    }

    private static Map<String, Program> programs() {
        return Runs.parsed(new ExprLanguage(), PROGRAMS, dice -> new Writer(dice).program());
    }

    /** Programs that are meant to be well typed, with a slip now and then. */
    private record Writer(Dice dice) {
        String program() {
            return "val k := " + dice.below(3)
                    + " def f(x, y) := if x < 1 then y else f(x - 1, " + integer(1, List.of("x", "y"), false) + ")"
                    + " def g(x) := " + truth(1, List.of("x"), false)
                    + " val r := " + (dice.onceIn(3) ? truth(3, List.of("k"), true) : integer(3, List.of("k"), true));
        }

        private String integer(int depth, List<String> scope, boolean calls) {
            if (dice.onceIn(50)) {
                return dice.oneOf("true", "unbound", "h(1)", calls ? "f(1)" : "false");
            }
            Supplier<String> operand = () -> integer(depth - 1, scope, calls);
            return switch (dice.below(depth <= 0 ? 2 : calls ? 7 : 6)) {
                case 0 -> Integer.toString(dice.below(5) - 1);
                case 1 -> dice.oneOf(scope);
                case 2, 3 -> dice.grouped(operand.get() + dice.oneOf(" + ", " - ", " * ", " / ") + operand.get());
                case 4 ->
                    dice.grouped(
                            "let x := " + operand.get() + " in " + integer(depth - 1, Dice.with(scope, "x"), calls));
                case 5 ->
                    dice.grouped("if " + truth(depth - 1, scope, calls) + " then " + operand.get() + " else "
                            + operand.get());
                default -> "f(" + dice.below(3) + ", " + operand.get() + ")";
            };
        }

        private String truth(int depth, List<String> scope, boolean calls) {
            Supplier<String> operand = () -> integer(depth - 1, scope, calls);
            return switch (dice.below(calls ? 4 : 3)) {
                case 0 -> dice.oneOf("true", "false");
                case 1, 2 ->
                    "(" + operand.get() + dice.oneOf(" < ", " > ", " <= ", " >= ", " = ") + operand.get() + ")";
                default -> "g(" + operand.get() + ")";
            };
        }
    }
}
