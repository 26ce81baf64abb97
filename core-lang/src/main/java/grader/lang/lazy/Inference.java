package grader.lang.lazy;

import grader.lang.lazy.Type.Arrow;
import grader.lang.lazy.Type.ListOf;
import grader.lang.lazy.Type.Unknown;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Infers the paper's simple types. {@code let} does not generalise; each use of a primitive gets its own type. */
final class Inference {
    private static final Type INT = new Type.Int();
    private static final Text MISMATCH = new Text(
            "`{0}` has type `{1}`, but rule {2} needs `{3}`", "`{0}` a le type `{1}`, mais la règle {2} demande `{3}`");
    private static final Text CIRCULAR = new Text(
            "`{0}` has type `{1}`, but rule {2} needs `{3}`, and no type contains itself",
            "`{0}` a le type `{1}`, mais la règle {2} demande `{3}`, et aucun type ne se contient lui-même");

    private enum Rule {
        APP,
        LET_REC,
        MATCH
    }

    private enum Unified {
        YES,
        MISMATCH,
        CIRCULAR
    }

    private final Scope<Type> scope = new Scope<>();
    private final Budget budget;

    private Inference(Budget budget) {
        this.budget = budget;
    }

    static Type typeOf(Term term, Budget budget) {
        return new Inference(budget).infer(term);
    }

    private Type infer(Term term) {
        budget.step(term.at());
        if (term instanceof Term.Var variable) { // VAR
            return scope.meaning(variable);
        }
        if (term instanceof Term.Num) { // CONST
            return INT;
        }
        if (term instanceof Term.Prim prim) { // OP
            return typeOf(prim.primitive());
        }
        if (term instanceof Term.Fun fun) { // FUN
            Type parameter = new Unknown();
            return new Arrow(parameter, inferWith(fun.parameter(), parameter, fun.body()));
        }
        if (term instanceof Term.App app) {
            return application(app);
        }
        if (term instanceof Term.Let let) { // LET
            return inferWith(let.name(), infer(let.bound()), let.body());
        }
        if (term instanceof Term.LetRec let) {
            Type own = new Unknown();
            require(Rule.LET_REC, let.bound(), inferWith(let.name(), own, let.bound()), own);
            return inferWith(let.name(), own, let.body());
        }
        return match((Term.Match) term);
    }

    private Type application(Term.App app) {
        Arrow function = new Arrow(new Unknown(), new Unknown());
        require(Rule.APP, app.function(), infer(app.function()), function);
        require(Rule.APP, app.argument(), infer(app.argument()), function.from());
        return function.to();
    }

    private Type match(Term.Match match) {
        ListOf list = new ListOf(new Unknown());
        require(Rule.MATCH, match.list(), infer(match.list()), list);
        Type result = infer(match.ifNil());
        scope.enter(match.head(), list.element());
        require(Rule.MATCH, match.ifCons(), inferWith(match.tail(), list, match.ifCons()), result);
        scope.leave(1);
        return result;
    }

    private Type inferWith(String name, Type type, Term term) {
        scope.enter(name, type);
        Type inferred = infer(term);
        scope.leave(1);
        return inferred;
    }

    private static Type typeOf(Primitive primitive) {
        Type any = new Unknown();
        return switch (primitive) {
            case ADD, SUB, MUL, DIV -> new Arrow(INT, new Arrow(INT, INT));
            case IFZ -> new Arrow(INT, new Arrow(any, new Arrow(any, any)));
            case AFFICHE -> new Arrow(INT, INT);
            case CONS -> new Arrow(any, new Arrow(new ListOf(any), new ListOf(any)));
            case NIL -> new ListOf(any);
        };
    }

    private void require(Rule rule, Term term, Type found, Type needed) {
        Unified unified = unify(needed, found, 1, term.at());
        if (unified != Unified.YES) {
            TypeNotation notation = new TypeNotation(budget);
            Text reason = (unified == Unified.CIRCULAR ? CIRCULAR : MISMATCH)
                    .with(
                            Printer.excerpt(term),
                            Excerpt.of(notation.show(found, term.at())),
                            rule.name().replace('_', '-'),
                            Excerpt.of(notation.show(needed, term.at())));
            throw new Fault(Fault.Kind.TYPE, term.at(), reason);
        }
    }

    private Unified unify(Type one, Type other, int nesting, Position at) {
        budget.step(at);
        Budget.checkNesting(nesting, at);
        Type left = one.resolved();
        Type right = other.resolved();
        if (left instanceof Unknown unknown) {
            return solve(unknown, right, at);
        }
        if (right instanceof Unknown unknown) {
            return solve(unknown, left, at);
        }
        Unified unified = left.getClass() == right.getClass() ? Unified.YES : Unified.MISMATCH;
        for (int i = 0; unified == Unified.YES && i < left.parts().size(); i++) {
            unified = unify(left.parts().get(i), right.parts().get(i), nesting + 1, at);
        }
        return unified;
    }

    private Unified solve(Unknown unknown, Type type, Position at) {
        if (unknown.equals(type)) {
            return Unified.YES;
        }
        Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        Deque<Type> waiting = new ArrayDeque<>(List.of(type));
        while (!waiting.isEmpty()) {
            budget.step(at);
            Type part = waiting.pop().resolved();
            if (unknown.equals(part)) {
                return Unified.CIRCULAR;
            }
            if (seen.add(part)) {
                waiting.addAll(part.parts());
            }
        }
        unknown.solve(type);
        return Unified.YES;
    }
}
