package grader.grading.systems;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.lazy.LazyLanguage;
import grader.lang.program.Program;
import grader.lang.program.SmallSteps;
import grader.lang.program.Typing;
import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Substitution;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LazyAgreementTest {
    private static final int STEPS = 5;
    private static final int LONGEST = 400;
    private static final Map<String, Program> PROGRAMS =
            Runs.parsed(new LazyLanguage(), 300, dice -> new Writer(dice).term(3, List.of()));

    @Test
    void typesAsTheCheckerDoes() {
        Solver solver = Solver.of("lazy-typing");
        Set<String> seen = new HashSet<>();
        PROGRAMS.forEach((text, program) -> {
            Typing typing = program.typing(new Budget(Limits.GRADING)).orElseThrow();
            String expected = typing.error().isPresent() ? "none" : typing.show();
            assertThat(solver.show("⊢ " + text + " : _")).as(text).isEqualTo(expected);
            seen.add(expected);
        });
        assertThat(seen).contains("none", "int", "int list");
        solver.assertEveryRuleWasUsed();
    }

    @Test
    void reducesAsTheInterpreterDoes() {
        Solver solver = Solver.of("lazy-reduction");
        PROGRAMS.forEach(
                (text, program) -> compare(solver, text, program.smallSteps().orElseThrow()));
        solver.assertEveryRuleWasUsed();
    }

    private static <S> void compare(Solver solver, String source, SmallSteps<S> steps) {
        Substitution names = new Substitution(Systems.shipped("lazy-reduction").grammar(), new Budget(Limits.GRADING));
        Optional<S> state = Optional.of(steps.start());
        String text = source;
        for (int step = 0; step < STEPS && state.isPresent() && text.length() < LONGEST; step++) {
            state = steps.step(state.get(), new Budget(Limits.GRADING)).map(SmallSteps.Step::next);
            Optional<Term> derived =
                    solver.solveOnce("(" + text + ") -> _").map(outputs -> names.canonical(outputs.get(0)));
            Optional<String> next = state.map(steps::show);
            assertThat(derived.map(new Printer()::show))
                    .as(text)
                    .isEqualTo(next.map(term ->
                                    solver.parse("(" + term + ") -> _").parts().get(0))
                            .map(names::canonical)
                            .map(new Printer()::show));
            text = next.orElse("");
        }
    }

    /** Closed terms over few names, most often of type int. */
    private record Writer(Dice dice) {
        String term(int depth, List<String> scope) {
            String x = dice.oneOf("x", "y", "z");
            Supplier<String> operand = () -> term(depth - 1, scope);
            Supplier<String> body = () -> term(depth - 1, Dice.with(scope, x));
            return switch (dice.below(depth <= 0 ? 2 : 12)) {
                case 0 -> dice.onceIn(10) ? dice.oneOf("[]", "(-1)", "ifz") : Integer.toString(dice.below(3));
                case 1 -> scope.isEmpty() ? "0" : dice.oneOf(scope);
                case 2 -> dice.grouped("fun " + x + " -> " + body.get());
                case 3 -> dice.grouped("(fun " + x + " -> " + body.get() + ") " + operand.get());
                case 4 -> dice.grouped("let " + x + " = " + operand.get() + " in " + body.get());
                case 5 -> dice.grouped("let rec " + x + " = " + body.get() + " in " + body.get());
                case 6 -> "(ifz " + operand.get() + " " + operand.get() + " " + operand.get() + ")";
                case 7 -> "(affiche " + operand.get() + ")";
                case 8 -> "( " + dice.oneOf("+ ", "- ", "* ", "/ ") + operand.get() + " " + operand.get() + ")";
                case 9 -> dice.grouped(operand.get() + dice.oneOf(" + ", " - ", " * ", " / ") + operand.get());
                case 10 -> "(" + operand.get() + " :: [])";
                default ->
                    "(match " + dice.oneOf("[]", "1 :: []", operand.get()) + " with [] -> (" + operand.get() + ") | "
                            + x + " :: l -> " + body.get() + ")";
            };
        }
    }
}
