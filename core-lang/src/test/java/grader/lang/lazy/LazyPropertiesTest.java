package grader.lang.lazy;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Behaviour;
import grader.lang.program.Behaviour.Fails;
import grader.lang.program.Behaviour.Loops;
import grader.lang.program.Behaviour.NeverReturns;
import grader.lang.program.Behaviour.Returns;
import grader.lang.program.Behaviour.Unknown;
import grader.lang.program.Program;
import grader.lang.program.SmallSteps;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.types.PrincipalType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LazyPropertiesTest {
    private static final int TERMS = 4000;
    private static final Limits SMALL = Limits.GRADING.withSteps(20_000);

    @Test
    void printThenParseIsTheIdentity() {
        RandomTerms terms = new RandomTerms(1);
        for (int i = 0; i < TERMS; i++) {
            Term term = terms.open(5);
            String printed = Printer.print(term);
            Term read = Parser.parse(Lexer.read(printed));
            assertThat(Comparison.same(term, read)).as(printed).isTrue();
            assertThat(Printer.print(read)).isEqualTo(printed);
        }
    }

    @Test
    void smallStepsAgreeWithEvaluationByName() {
        RandomTerms terms = new RandomTerms(2);
        Map<Class<?>, Integer> endings = new HashMap<>();
        for (int i = 0; i < TERMS; i++) {
            Term term = terms.closed(4);
            Behaviour stepped = Behaviour.of(printer -> reduce(term, printer));
            Behaviour run = Behaviour.of(printer -> head(term, Strategy.NAME, printer));
            endings.merge(stepped.ending().getClass(), 1, Integer::sum);
            if (stepped.finished()) {
                assertThat(summary(run)).as(Printer.print(term)).isEqualTo(summary(stepped));
            }
        }
        assertThat(endings.get(Returns.class)).isGreaterThan(TERMS / 4);
        assertThat(endings.get(Fails.class)).isGreaterThan(TERMS / 20);
    }

    @Test
    void aValueByValueIsTheValueByNameAndByNeed() {
        RandomTerms terms = new RandomTerms(3);
        int compared = 0;
        for (int i = 0; i < TERMS; i++) {
            Program program = new LazyProgram(terms.closed(4));
            if (program.observe(Strategy.VALUE, SMALL).ending() instanceof Returns strict) {
                assertThat(program.observe(Strategy.NEED, SMALL).ending()).isEqualTo(strict);
                assertThat(program.observe(Strategy.NAME, SMALL).ending()).isEqualTo(strict);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(TERMS / 10);
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aWellTypedTermFailsOnlyByDividingByZero(Strategy strategy) {
        RandomTerms terms = new RandomTerms(4);
        int typed = 0;
        for (int i = 0; i < TERMS; i++) {
            Term term = terms.closed(3);
            if (PrincipalType.of(() -> Inference.typeOf(term, new Budget(SMALL)))
                    .error()
                    .isEmpty()) {
                typed++;
                if (Behaviour.of(printer -> head(term, strategy, printer)).ending() instanceof Fails fails) {
                    assertThat(fails.fault()).as(Printer.print(term)).hasMessage("division by zero");
                }
            }
        }
        assertThat(typed).isGreaterThan(TERMS / 10);
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void theFlowAnalysisIsSoundAgainstRuns(Strategy strategy) {
        RandomTerms terms = new RandomTerms(5);
        Fault limit = new Fault(Fault.Kind.LIMIT, Position.START, Text.of("limit"));
        int provedToLoop = 0;
        for (int i = 0; i < TERMS; i++) {
            Term term = terms.closed(4);
            Behaviour.Ending proved = FlowAnalysis.ending(Resolver.resolve(term), strategy, limit, SMALL);
            Behaviour.Ending seen =
                    Behaviour.of(printer -> head(term, strategy, printer)).ending();
            if (proved instanceof Loops) {
                provedToLoop++;
                assertThat(seen).as(Printer.print(term)).isInstanceOf(Unknown.class);
            } else if (proved instanceof NeverReturns) {
                assertThat(seen).as(Printer.print(term)).isNotInstanceOf(Returns.class);
            }
        }
        assertThat(provedToLoop).isGreaterThan(10);
    }

    /** Renaming every binder apart leaves nothing to capture, so there the naive substitution is the right one. */
    @Test
    void substitutionNeverCaptures() {
        RandomTerms terms = new RandomTerms(6);
        int naiveWasWrong = 0;
        for (int i = 0; i < TERMS; i++) {
            Term term = terms.open(4);
            Map<String, Term> replacements = Map.of("x", terms.open(1), "y", terms.open(1));
            Term expected = substitute(Substitution.Manner.CAPTURING, apart(term, Map.of(), 0), replacements);
            assertThat(Comparison.same(substitute(Substitution.Manner.RIGHT, term, replacements), expected))
                    .as(Printer.print(term))
                    .isTrue();
            naiveWasWrong +=
                    Comparison.same(substitute(Substitution.Manner.CAPTURING, term, replacements), expected) ? 0 : 1;
        }
        assertThat(naiveWasWrong).isGreaterThan(TERMS / 20);
    }

    private static Term substitute(Substitution.Manner manner, Term term, Map<String, Term> replacements) {
        return new Substitution(manner, new Budget(Limits.GRADING)).apply(term, replacements);
    }

    private static Term apart(Term term, Map<String, String> renamed, int depth) {
        if (term instanceof Term.Var variable) {
            return new Term.Var(renamed.getOrDefault(variable.name(), variable.name()), term.at());
        }
        List<Term.Part> parts = new ArrayList<>();
        for (Term.Part part : term.parts()) {
            Map<String, String> inner = new HashMap<>(renamed);
            part.binds().forEach(name -> inner.put(name, name + "_" + depth));
            parts.add(new Term.Part(
                    part.binds().stream().map(inner::get).toList(), apart(part.term(), inner, depth + 1)));
        }
        return term.withParts(parts);
    }

    private static String reduce(Term start, Consumer<String> printer) {
        Reduction rules = new Reduction(start);
        Budget budget = new Budget(SMALL);
        Term term = start;
        for (Optional<SmallSteps.Step<Term>> step = rules.step(term, budget);
                step.isPresent();
                step = rules.step(term, budget)) {
            step.get().printed().ifPresent(printer);
            term = step.get().next();
        }
        if (rules.whyStuck(term).isPresent()) {
            throw rules.whyStuck(term).get();
        }
        if (term instanceof Term.Num num) {
            return num.value().toString();
        }
        return Call.complete(term)
                .map(list -> list.primitive() == Primitive.NIL ? "Nil" : "Cons")
                .orElse("Closure");
    }

    private static String head(Term term, Strategy strategy, Consumer<String> printer) {
        Value value = new Machine(Resolver.resolve(term), strategy, new Budget(SMALL), printer).evaluate();
        return value instanceof Value.Int integer
                ? integer.value().toString()
                : value.getClass().getSimpleName();
    }

    private static String summary(Behaviour behaviour) {
        return behaviour.output() + (behaviour.ending() instanceof Fails ? " fails" : " " + behaviour.ending());
    }
}
