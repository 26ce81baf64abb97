package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Variable;
import grader.lang.ocaml.syntax.PatternTerm;
import grader.lang.ocaml.syntax.Term;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Types functions, and the cases of a matching. */
final class FunctionRules {
    private static final Text NOT_A_FUNCTION = new Text(
            "this is a function, of type `{0}`, but an expression of type `{1}` was expected",
            "ceci est une fonction, de type `{0}`, alors qu'on attend une expression de type `{1}`");
    private static final Text TOO_MANY = new Text(
            "this function has too many parameters: the rest has type `{0}`, but `{1}` was expected",
            "cette fonction a trop de paramètres : le reste a le type `{0}`, alors qu'on attend `{1}`");
    private static final Text ONLY_HANDLERS =
            new Text("this `match` has only `exception` cases", "ce `match` n'a que des cas `exception`");

    /** A case whose pattern is typed. */
    private record Branch(Pattern pattern, PatternRules scope, boolean handler, Term.Case source) {}

    private final Typer typer;

    FunctionRules(Typer typer) {
        this.typer = typer;
    }

    /** An arrow of new variables. */
    Type.Arrow arrow(String label) {
        Type parameter = label.startsWith("?") ? typer.solver.fresh(Predefined.OPTION) : typer.solver.fresh();
        return new Type.Arrow(label, parameter, typer.solver.fresh());
    }

    private Type.Arrow arrow(String label, Type expected, Position at, Text wording) {
        if (typer.solver.expanded(expected) instanceof Type.Arrow known
                && known.label().equals(label)) {
            return known;
        }
        Type.Arrow arrow = arrow(label);
        typer.require(arrow, expected, at, wording);
        return arrow;
    }

    Expr fun(Term.Fun term, Type expected, Env outer) {
        List<Variable> parameters = new ArrayList<>();
        List<Item> unpacking = new ArrayList<>();
        Env env = outer;
        Type result = expected;
        for (Term.Parameter parameter : term.parameters()) {
            Type.Arrow arrow =
                    arrow(parameter.label(), result, term.at(), parameters.isEmpty() ? NOT_A_FUNCTION : TOO_MANY);
            Term fallback = parameter.fallback();
            Type type = fallback == null ? arrow.parameter() : typer.applications.contents(arrow.parameter());
            PatternRules scope = new PatternRules(typer, env);
            Pattern pattern = scope.check(parameter.pattern(), type);
            if (fallback == null && pattern instanceof Pattern.Bind bind) {
                parameters.add(bind.variable());
            } else {
                Expr.Var given = new Expr.Var(
                        new Variable("parameter"), parameter.pattern().at());
                parameters.add(given.variable());
                Expr value = fallback == null ? given : orElse(given, typer.terms.check(fallback, type, env));
                if (fallback != null || !(pattern instanceof Pattern.Any)) {
                    unpacking.add(new Item.Let(pattern, value, given.at()));
                }
            }
            env = scope.addTo(env);
            result = arrow.result();
        }
        typer.lower(unpacking.size(), term.at());
        Expr body = LetRules.around(unpacking, typer.terms.check(term.body(), result, env));
        typer.raise(unpacking.size());
        if (body instanceof Expr.Function inner) {
            parameters.addAll(inner.parameters());
            body = inner.body();
        }
        return new Expr.Function(parameters, body, typer.site.library(), term.at());
    }

    private static Expr orElse(Expr option, Expr fallback) {
        Variable given = new Variable("given");
        Pattern some = new Pattern.Construct(Constructor.SOME, List.of(new Pattern.Bind(given)));
        List<Expr.Case> cases = List.of(
                new Expr.Case(some, null, new Expr.Var(given, option.at())),
                new Expr.Case(Pattern.ANY, null, fallback));
        return new Expr.Match(option, cases, List.of(), option.at());
    }

    Expr function(Term.Function term, Type expected, Env env) {
        Position at = term.at();
        Type.Arrow arrow = arrow("", expected, at, NOT_A_FUNCTION);
        Variable parameter = new Variable("parameter");
        List<Branch> branches = branches(term.cases(), arrow.parameter(), false, env);
        Expr body = match(new Expr.Var(parameter, at), branches, arrow.result(), env, at);
        return new Expr.Function(List.of(parameter), body, typer.site.library(), at);
    }

    Expr.Match match(Term.Match term, Type expected, Env env) {
        typer.solver.enter();
        Type type = typer.solver.fresh();
        Expr subject = typer.terms.check(term.subject(), type, env);
        typer.solver.leave();
        if (!typer.expansiveness.isValue(subject)) {
            typer.solver.restrict(type);
        }
        Expr.Match match = match(subject, branches(term.cases(), type, true, env), expected, env, term.at());
        if (match.cases().isEmpty()) {
            throw Typer.fault(term.at(), ONLY_HANDLERS);
        }
        return match;
    }

    Expr attempt(Term.Try term, Type expected, Env env) {
        Expr body = typer.terms.check(term.body(), expected, env);
        List<Branch> branches = branches(term.cases(), Predefined.EXN, false, env);
        return new Expr.Try(
                body, match(body, branches, expected, env, term.at()).cases(), term.at());
    }

    /** As in OCaml, all the patterns are typed before any body, and their variables may be polymorphic. */
    private List<Branch> branches(List<Term.Case> cases, Type subject, boolean handles, Env env) {
        List<Branch> branches = new ArrayList<>(cases.size());
        typer.solver.enter();
        for (Term.Case source : cases) {
            if (handles && mayRaise(source.pattern())) {
                split(source, subject, env, branches);
            } else {
                branches.add(branch(source.pattern(), subject, false, source, env));
            }
        }
        typer.solver.leave();
        for (Branch branch : branches) {
            branch.scope().generalize();
        }
        return branches;
    }

    private Branch branch(PatternTerm pattern, Type subject, boolean handler, Term.Case source, Env env) {
        PatternRules scope = new PatternRules(typer, env);
        return new Branch(scope.check(pattern, subject), scope, handler, source);
    }

    private static List<PatternTerm> alternatives(PatternTerm pattern) {
        return pattern instanceof PatternTerm.Or or ? or.alternatives() : List.of(pattern);
    }

    private static boolean mayRaise(PatternTerm pattern) {
        for (PatternTerm alternative : alternatives(pattern)) {
            if (alternative instanceof PatternTerm.Raised) {
                return true;
            }
        }
        return false;
    }

    /** Makes one branch of a case's alternatives that match a value, and one of those that match an exception. */
    private void split(Term.Case source, Type subject, Env env, List<Branch> branches) {
        List<PatternTerm> values = new ArrayList<>();
        List<PatternTerm> exceptions = new ArrayList<>();
        for (PatternTerm alternative : alternatives(source.pattern())) {
            if (alternative instanceof PatternTerm.Raised raised) {
                exceptions.add(raised.pattern());
            } else {
                values.add(alternative);
            }
        }
        if (!values.isEmpty()) {
            branches.add(branch(anyOf(values), subject, false, source, env));
        }
        branches.add(branch(anyOf(exceptions), Predefined.EXN, true, source, env));
    }

    private static PatternTerm anyOf(List<PatternTerm> patterns) {
        return patterns.size() == 1
                ? patterns.get(0)
                : new PatternTerm.Or(patterns, patterns.get(0).at());
    }

    private Expr.Match match(Expr subject, List<Branch> branches, Type expected, Env outer, Position at) {
        List<Expr.Case> cases = new ArrayList<>(branches.size());
        List<Expr.Case> handlers = new ArrayList<>(0);
        for (Branch branch : branches) {
            Env env = branch.scope().addTo(outer);
            Term guard = branch.source().guard();
            Expr condition = guard == null ? null : typer.terms.check(guard, Predefined.BOOL, env);
            Expr body = typer.terms.check(branch.source().body(), expected, env);
            (branch.handler() ? handlers : cases).add(new Expr.Case(branch.pattern(), condition, body));
        }
        return new Expr.Match(subject, cases, handlers, at);
    }
}
