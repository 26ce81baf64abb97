package grader.lang.lazy;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The paper's head reduction, by name. Each method takes what a {@link Focus} has in its hole, never a value. */
final class HeadReduction {
    private final Budget budget;
    private final Substitution substitution;

    HeadReduction(Substitution.Manner manner, Budget budget) {
        this.budget = budget;
        this.substitution = new Substitution(manner, budget);
    }

    /** What the redex reduces to. Throws a fault other than a limit when it is stuck. */
    Term contract(Term redex) {
        budget.step(redex.at());
        Optional<Call> call = Call.complete(redex);
        if (call.isPresent()) {
            return primitive(call.get());
        }
        if (redex instanceof Term.App app) { // BETA
            if (app.function() instanceof Term.Fun fun) {
                return substitution.apply(fun.body(), Map.of(fun.parameter(), app.argument()));
            }
            throw Faults.notAFunction(app.at());
        }
        if (redex instanceof Term.Let let) { // LET
            return substitution.apply(let.body(), Map.of(let.name(), let.bound()));
        }
        if (redex instanceof Term.LetRec let) { // LET-REC
            Term unfolded = new Term.LetRec(let.name(), let.bound(), let.bound(), let.at());
            return substitution.apply(let.body(), Map.of(let.name(), unfolded));
        }
        if (redex instanceof Term.Match match) { // MATCH-NIL, MATCH-CONS
            Call list = listOf(match);
            return list.primitive() == Primitive.NIL ? match.ifNil() : consArm(match, list);
        }
        throw Faults.unbound((Term.Var) redex);
    }

    /** What the redex would reduce to through its other branch, if it has two. */
    Optional<Term> otherBranch(Term redex) {
        if (redex instanceof Term.Match match) {
            return Optional.of(listOf(match).primitive() == Primitive.NIL ? match.ifCons() : match.ifNil());
        }
        return Call.complete(redex)
                .filter(call -> call.primitive() == Primitive.IFZ)
                .map(call -> call.argument(integer(call, 0).signum() == 0 ? 2 : 1));
    }

    /** The line that contracting the redex prints. */
    static Optional<String> printed(Term redex) {
        return Call.complete(redex)
                .filter(call -> call.primitive() == Primitive.AFFICHE)
                .map(call -> integer(call, 0).toString());
    }

    private Term primitive(Call call) {
        BigInteger first = integer(call, 0);
        if (call.primitive() == Primitive.IFZ) { // IFZ-0, IFZ-N
            return call.argument(first.signum() == 0 ? 1 : 2);
        }
        if (call.primitive() == Primitive.AFFICHE) { // AFFICHE
            return call.argument(0);
        }
        Position at = call.head().at(); // OP
        return new Term.Num(call.primitive().operator().apply(first, integer(call, 1), budget, at), at);
    }

    private Term consArm(Term.Match match, Call cons) {
        Map<String, Term> parts = new HashMap<>();
        parts.put(match.head(), cons.argument(0));
        parts.put(match.tail(), cons.argument(1));
        return substitution.apply(match.ifCons(), parts);
    }

    private static Call listOf(Term.Match match) {
        return Call.complete(match.list()).orElseThrow(() -> Faults.notAList(match.at()));
    }

    private static BigInteger integer(Call call, int index) {
        if (call.argument(index) instanceof Term.Num num) {
            return num.value();
        }
        throw Faults.notAnInteger(call.argument(index).at());
    }
}
