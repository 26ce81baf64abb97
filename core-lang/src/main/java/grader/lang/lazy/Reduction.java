package grader.lang.lazy;

import grader.lang.program.Slip;
import grader.lang.program.SmallSteps;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Optional;

/** The small steps of a term. They substitute, so they evaluate by name and repeat work. */
record Reduction(Term start) implements SmallSteps<Term> {
    /** One step, or nothing for a value or a term that is stuck. */
    static Optional<Step<Term>> once(Term term, Budget budget) {
        if (Focus.isValue(term)) {
            return Optional.empty();
        }
        Focus focus = Focus.of(term);
        budget.spend(focus.context().size(), term.at());
        try {
            Term contracted = new HeadReduction(Substitution.Manner.RIGHT, budget).contract(focus.inside());
            return Optional.of(
                    new Step<>(focus.plug(contracted), focus.inside(), HeadReduction.printed(focus.inside())));
        } catch (Fault fault) {
            if (fault.kind() == Fault.Kind.LIMIT) {
                throw fault;
            }
            return Optional.empty();
        }
    }

    @Override
    public Optional<Step<Term>> step(Term state, Budget budget) {
        return once(state, budget);
    }

    @Override
    public Optional<Fault> whyStuck(Term state) {
        try {
            if (!Focus.isValue(state)) {
                new HeadReduction(Substitution.Manner.RIGHT, new Budget(Limits.GRADING))
                        .contract(Focus.of(state).inside());
            }
            return Optional.empty();
        } catch (Fault fault) {
            return Optional.of(fault);
        }
    }

    @Override
    public boolean same(Term one, Term other) {
        return Comparison.same(ValueReader.asLiteral(one), ValueReader.asLiteral(other));
    }

    @Override
    public Optional<Slip> diagnose(Term state, Term written, Budget budget) {
        return once(state, budget).flatMap(step -> new Diagnosis(state, step, written, budget).slip());
    }

    @Override
    public String show(Term state) {
        return Printer.print(state);
    }

    @Override
    public Term read(Tokens tokens) {
        return Parser.parse(tokens);
    }

    @Override
    public boolean ownsArrow(List<Token> before) {
        return Parser.awaitsArrow(before);
    }
}
