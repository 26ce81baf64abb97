package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Format;
import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.core.Variable;
import grader.lang.ocaml.syntax.Term;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Types an expression against the type that its context expects, which is how errors land where OCaml puts them. */
final class TermRules {
    private static final Text NO_ELSE = new Text(
            "this expression has type `{0}`, but an `if` without `else` needs the type `{1}`",
            "cette expression a le type `{0}`, alors qu'un `if` sans `else` demande le type `{1}`");
    private static final Text MISSING_ELSE = new Text(
            "this `if` has no `else`, so it has type `{0}`, but an expression of type `{1}` was expected",
            "ce `if` n'a pas de `else` et a donc le type `{0}`, alors qu'on attend une expression de type `{1}`");

    private final Typer typer;

    TermRules(Typer typer) {
        this.typer = typer;
    }

    static Expr constant(Constructor constructor, Position at) {
        return new Expr.Construct(constructor, List.of(), at);
    }

    Expr check(Term term, Type expected, Env env) {
        typer.descend(term.at());
        Expr code;
        if (term instanceof Term.Var variable) {
            code = variable(variable, expected, env);
        } else if (term instanceof Term.Apply apply) {
            code = typer.applications.check(apply, expected, env);
        } else if (term instanceof Term.Constant constant) {
            code = literal(constant.literal(), expected, term.at());
        } else if (term instanceof Term.Fun fun) {
            code = typer.functions.fun(fun, expected, env);
        } else if (term instanceof Term.Function function) {
            code = typer.functions.function(function, expected, env);
        } else if (term instanceof Term.Match match) {
            code = typer.functions.match(match, expected, env);
        } else if (term instanceof Term.Try attempt) {
            code = typer.functions.attempt(attempt, expected, env);
        } else if (term instanceof Term.Let let) {
            code = typer.lets.local(let, expected, env);
        } else if (term instanceof Term.If conditional) {
            code = conditional(conditional, expected, env);
        } else if (term instanceof Term.Sequence sequence) {
            code = sequence(sequence, expected, env);
        } else if (term instanceof Term.While loop) {
            code = whileLoop(loop, expected, env);
        } else if (term instanceof Term.For loop) {
            code = forLoop(loop, expected, env);
        } else if (term instanceof Term.Assert assertion) {
            code = assertion(assertion, expected, env);
        } else if (term instanceof Term.Typed typed) {
            code = typed(typed, expected, env);
        } else {
            code = typer.data.check(term, expected, env);
        }
        typer.ascend();
        return code;
    }

    private Expr variable(Term.Var term, Type expected, Env env) {
        Env.Defined value = typer.lookup.value(term.name(), env);
        typer.require(typer.solver.instance(value.type()), expected, term.at());
        if (value.code() instanceof Expr.External external) {
            return new Expr.External(external.name(), external.arity(), term.at());
        }
        Variable variable = ((Expr.Var) value.code()).variable();
        typer.used.add(variable);
        return new Expr.Var(variable, term.at());
    }

    private Expr literal(Literal literal, Type expected, Position at) {
        if (literal instanceof Literal.Str text && Types.is(typer.solver.expanded(expected), Predefined.FORMAT)) {
            Format format = FormatReader.read(text.bytes(), at);
            typer.require(FormatReader.type(format, typer.solver), expected, at);
            return new Expr.FormatString(format, at);
        }
        typer.require(Predefined.of(literal), expected, at);
        return new Expr.Constant(literal, at);
    }

    private Expr typed(Term.Typed term, Type expected, Env env) {
        Type type = typer.annotations.annotation(term.type(), env);
        Expr code = typer.applications.argument(term.term(), type, env);
        typer.require(type, expected, term.at());
        return code;
    }

    private Expr conditional(Term.If term, Type expected, Env env) {
        Expr condition = check(term.condition(), Predefined.BOOL, env);
        if (term.otherwise() != null) {
            Expr then = check(term.then(), expected, env);
            return new Expr.If(condition, then, check(term.otherwise(), expected, env), term.at());
        }
        Type type = typer.solver.fresh();
        Expr then = check(term.then(), type, env);
        typer.require(type, Predefined.UNIT, term.then().at(), NO_ELSE);
        typer.require(Predefined.UNIT, expected, term.at(), MISSING_ELSE);
        return new Expr.If(condition, then, constant(Constructor.UNIT, term.at()), term.at());
    }

    /** OCaml only warns of a statement that is not of type unit. */
    private Expr statement(Term term, Env env) {
        return check(term, typer.solver.fresh(), env);
    }

    private Expr sequence(Term.Sequence term, Type expected, Env env) {
        List<Expr> steps = new ArrayList<>(term.steps().size());
        for (Term step : term.steps()) {
            steps.add(steps.size() == term.steps().size() - 1 ? check(step, expected, env) : statement(step, env));
        }
        return new Expr.Sequence(steps, term.at());
    }

    private Expr whileLoop(Term.While term, Type expected, Env env) {
        Expr loop =
                new Expr.While(check(term.condition(), Predefined.BOOL, env), statement(term.body(), env), term.at());
        typer.require(Predefined.UNIT, expected, term.at());
        return loop;
    }

    private Expr forLoop(Term.For term, Type expected, Env env) {
        Expr from = check(term.from(), Predefined.INT, env);
        Expr to = check(term.to(), Predefined.INT, env);
        PatternRules scope = new PatternRules(typer, env);
        Variable index = scope.bind(term.index(), Predefined.INT, term.at());
        Expr body = statement(term.body(), scope.addTo(env));
        typer.require(Predefined.UNIT, expected, term.at());
        return new Expr.For(index, from, to, term.upward(), body, term.at());
    }

    private Expr assertion(Term.Assert term, Type expected, Env env) {
        Expr condition = check(term.condition(), Predefined.BOOL, env);
        if (!(condition instanceof Expr.Construct constant && constant.constructor() == Constructor.FALSE)) {
            typer.require(Predefined.UNIT, expected, term.at());
        }
        return new Expr.Assert(condition, term.at());
    }
}
