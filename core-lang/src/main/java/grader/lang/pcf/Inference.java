package grader.lang.pcf;

import grader.lang.pcf.syntax.Option;
import grader.lang.pcf.syntax.Phrase;
import grader.lang.pcf.syntax.Printer;
import grader.lang.pcf.syntax.Source;
import grader.lang.pcf.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.types.Scheme;
import grader.lang.types.Type;
import grader.lang.types.Type.Arrow;
import grader.lang.types.Type.RefOf;
import grader.lang.types.Type.Unknown;
import grader.lang.types.Unifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Infers types as ML does. Only a definition that is a value is generalised, which is sound under each strategy.
 *
 * <p>Under dynamic binding, a function may meet any binding of a name that it captures, so they all have one type.
 */
final class Inference {
    private static final Type INT = new Type.Int();
    private static final Type UNIT = new Type.Unit();

    private enum Rule {
        OP,
        APP,
        FIX,
        IFZ,
        GET,
        SET,
        SEQ,
        ADDRESS,
        ANNOTATION,
        DYNAMIC_BINDING
    }

    private final Source source;
    private final Budget budget;
    private final List<Scheme> scope = new ArrayList<>();
    private final Map<String, Type> dynamic = new HashMap<>();
    private int level;

    private Inference(Source source, Budget budget) {
        this.source = source;
        this.budget = budget;
    }

    /** The type of each phrase. */
    static List<Type> types(Source source, Budget budget) {
        source.checkScope();
        // A step of unification is far slower than one of a run, and its memory is free again afterwards.
        Budget own = new Budget(Limits.GRADING);
        Inference inference = new Inference(source, own);
        List<Type> types = new ArrayList<>();
        for (Phrase phrase : source.phrases()) {
            Optional<String> name = phrase.name();
            types.add(name.isPresent() ? inference.define(name.get(), phrase.term()) : inference.infer(phrase.term()));
        }
        budget.spend(own.stepsSpent(), source.end());
        return types;
    }

    private Type infer(Term term) {
        budget.step(term.at());
        if (term instanceof Term.Var variable) { // VAR
            return isDynamic(variable.name())
                    ? dynamicType(variable.name())
                    : scope.get(scope.size() - 1 - variable.distance()).instance(level, budget, term.at());
        } else if (term instanceof Term.Op op) {
            check(Rule.OP, op.left(), INT);
            return check(Rule.OP, op.right(), INT);
        } else if (term instanceof Term.App app) {
            Arrow function = new Arrow(fresh(), fresh());
            check(Rule.APP, app.function(), function);
            check(Rule.APP, app.argument(), function.from());
            return function.to();
        } else if (term instanceof Term.Fun fun) { // FUN
            Type parameter = fun.declared().map(type -> declared(type, fun)).orElseGet(this::fresh);
            enter(fun.parameter(), Scheme.monomorphic(parameter), fun.at());
            return leaving(new Arrow(parameter, infer(fun.body())));
        } else if (term instanceof Term.Fix fix) {
            Type own = fresh();
            enter(fix.name(), Scheme.monomorphic(own), fix.at());
            return leaving(check(Rule.FIX, fix.body(), own));
        } else if (term instanceof Term.Let let) { // LET
            define(let.name(), let.bound());
            return leaving(infer(let.body()));
        } else if (term instanceof Term.Ifz ifz) {
            check(Rule.IFZ, ifz.test(), INT);
            return check(Rule.IFZ, ifz.otherwise(), infer(ifz.ifZero()));
        } else if (term instanceof Term.Typed typed) {
            return check(Rule.ANNOTATION, typed.term(), declared(typed.declared(), typed));
        }
        return term instanceof Term.Num ? INT : imperative(term);
    }

    private Type imperative(Term term) {
        if (term instanceof Term.Ref ref) { // REF
            return new RefOf(infer(ref.content()));
        } else if (term instanceof Term.Get get) {
            return contentOf(Rule.GET, get.reference());
        } else if (term instanceof Term.Assign assign) {
            Type content = check(Rule.SET, assign.source(), contentOf(Rule.SET, assign.target()));
            return source.has(Option.ASSIGNMENT_VALUE) ? content : UNIT;
        } else if (term instanceof Term.Address address) {
            return new RefOf(contentOf(Rule.ADDRESS, address.variable()));
        } else if (term instanceof Term.Seq seq) {
            for (Term effect : seq.effects()) {
                check(Rule.SEQ, effect, seq.unitsOnly() ? UNIT : fresh());
            }
            return infer(seq.last());
        }
        return UNIT; // VOID
    }

    private Type contentOf(Rule rule, Term reference) {
        Type content = fresh();
        check(rule, reference, new RefOf(content));
        return content;
    }

    private Type define(String name, Term bound) {
        int outer = level;
        boolean generalised = isValue(bound) && !isDynamic(name);
        level += generalised ? 1 : 0;
        Type type = infer(bound);
        level = outer;
        enter(name, generalised ? new Scheme(type, outer) : Scheme.monomorphic(type), bound.at());
        return type;
    }

    private static boolean isValue(Term term) {
        if (term instanceof Term.Fix || term instanceof Term.Typed) {
            return isValue(term.parts().get(0));
        }
        return term instanceof Term.Fun || term instanceof Term.Var;
    }

    private void enter(String name, Scheme scheme, Position at) {
        if (isDynamic(name)) {
            new Unifier(budget, at).require(Rule.DYNAMIC_BINDING, () -> name, scheme.type(), dynamicType(name));
        }
        scope.add(scheme);
    }

    private Type leaving(Type result) {
        scope.remove(scope.size() - 1);
        return result;
    }

    private boolean isDynamic(String name) {
        return source.has(Option.DYNAMIC_BINDING) && source.captured().contains(name);
    }

    private Type dynamicType(String name) {
        return dynamic.computeIfAbsent(name, unseen -> new Unknown());
    }

    /** A copy, since the syntax tree must not change. */
    private Type declared(Type written, Term term) {
        return new Scheme(written, -1).instance(level, budget, term.at());
    }

    private Type fresh() {
        return new Unknown(level);
    }

    private Type check(Rule rule, Term term, Type needed) {
        new Unifier(budget, term.at()).require(rule, () -> Printer.excerpt(term), infer(term), needed);
        return needed;
    }
}
