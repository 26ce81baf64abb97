package grader.grading.systems;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.pcf.PcfLanguage;
import grader.lang.program.Strategy;
import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcfSystemsTest {
    private static final int PROGRAMS = 250;

    @ParameterizedTest
    @CsvSource({"pcf-evaluation, VALUE", "pcf-evaluation-by-name, NAME"})
    void evaluatesAsTheInterpreterDoes(String system, Strategy strategy) {
        Solver solver = Solver.of(system);
        Set<String> seen = new HashSet<>();
        Runs.parsed(new PcfLanguage(), PROGRAMS, dice -> new Writer(dice).program())
                .forEach((text, program) -> Runs.value(program, strategy).ifPresent(expected -> {
                    String derived = solver.solveOnce("∅, ∅ ⊢ " + text + " ↪ _, _")
                            .map(outputs -> show(outputs.get(0), (Term.Table) outputs.get(1)))
                            .orElse("none");
                    assertThat(derived).as(text).isEqualTo(expected);
                    seen.add(expected);
                }));
        assertThat(seen).contains("none", "()", "0", "1");
        solver.assertEveryRuleWasUsed();
    }

    private static String show(Term value, Term.Table world) {
        if (value instanceof Term.Name) {
            return "ref " + show(requireNonNull(world.entries().get(value)), world);
        }
        return value.parts().isEmpty() ? new Printer().show(value) : "<fun>";
    }

    /** Closed terms over the references a and b, with a slip of type now and then. */
    private record Writer(Dice dice) {
        String program() {
            String last = dice.oneOf("!a", "!a * 10 + !b", integer(2, List.of()), "a := 0");
            return "Let a = Ref 1 In Let b = Ref 2 In " + integer(3, List.of()) + " ; " + last;
        }

        private String integer(int depth, List<String> scope) {
            if (dice.onceIn(50)) {
                return dice.oneOf("()", "a", "(1 2)", "!1", "(Fun x -> x)", "(1 := 2)");
            }
            String name = dice.oneOf("x", "y");
            Supplier<String> operand = () -> integer(depth - 1, scope);
            Supplier<String> body = () -> integer(depth - 1, Dice.with(scope, name));
            return switch (dice.below(depth <= 0 ? 3 : 11)) {
                case 0 -> Integer.toString(dice.below(4));
                case 1 -> scope.isEmpty() ? "0" : dice.oneOf(scope);
                case 2 -> dice.oneOf("!a", "!b");
                case 3, 4 -> dice.grouped(operand.get() + dice.oneOf(" + ", " - ", " * ", " / ") + operand.get());
                case 5 -> dice.grouped("Let " + name + " = " + operand.get() + " In " + body.get());
                case 6 -> dice.grouped("Ifz " + operand.get() + " Then (" + operand.get() + ") Else " + operand.get());
                case 7 -> dice.grouped("(Fun " + name + " -> " + body.get() + ") " + operand.get());
                case 8 ->
                    "(" + dice.oneOf("a", "b", "(Ifz !a Then a Else b)") + " := " + operand.get() + " ; "
                            + operand.get() + ")";
                case 9 -> "!(Ref " + operand.get() + ")";
                default ->
                    "((Fix f -> Fun " + name + " -> Ifz " + name + " Then 1 Else (" + body.get() + ") + f (" + name
                            + " - 1)) 2)";
            };
        }
    }
}
