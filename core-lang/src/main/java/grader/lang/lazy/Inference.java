package grader.lang.lazy;

import grader.lang.source.Budget;
import grader.lang.types.Type;
import grader.lang.types.Type.Arrow;
import grader.lang.types.Type.ListOf;
import grader.lang.types.Type.Unknown;
import grader.lang.types.Unifier;

/** Infers the paper's simple types. {@code let} does not generalise; each use of a primitive gets its own type. */
final class Inference {
    private static final Type INT = new Type.Int();

    private enum Rule {
        APP,
        LET_REC,
        MATCH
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
        new Unifier(budget, term.at()).require(rule, () -> Printer.excerpt(term), found, needed);
    }
}
