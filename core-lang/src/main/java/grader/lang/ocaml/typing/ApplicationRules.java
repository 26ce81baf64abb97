package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Variable;
import grader.lang.ocaml.syntax.Term;
import grader.lang.source.Excerpt;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types applications, and puts labelled and optional arguments in the order of the parameters. */
final class ApplicationRules {
    private static final Text NOT_A_FUNCTION = new Text(
            "this expression has type `{0}`; it is not a function, and cannot be applied",
            "cette expression a le type `{0}` ; ce n'est pas une fonction, et on ne peut pas l'appliquer");
    private static final Text TOO_MANY = new Text(
            "this function has type `{0}`, and is given too many arguments; are parentheses or a `;` missing?",
            "cette fonction a le type `{0}` et reçoit trop d'arguments ; manque-t-il des parenthèses ou un `;` ?");
    private static final Text NO_LABEL = new Text(
            "this function has type `{0}`, and takes no argument `{1}`",
            "cette fonction a le type `{0}` et n'attend pas d'argument `{1}`");

    /** A parameter and its argument. With none, it gets {@code None} or, if it is awaited, stays a parameter. */
    private record Slot(Type.Arrow arrow, Term.@Nullable Argument argument, boolean awaited) {}

    private final Typer typer;

    ApplicationRules(Typer typer) {
        this.typer = typer;
    }

    Expr check(Term.Apply written, Type expected, Env env) {
        Term.Apply term = withoutPipe(written, env);
        Type type = typer.solver.fresh();
        Expr function = typer.terms.check(term.function(), type, env);
        List<Slot> slots = slots(term, type);
        List<Expr> arguments = new ArrayList<>(slots.size());
        for (Slot slot : slots) {
            arguments.add(fill(slot, env, term.at()));
        }
        Type result = slots.get(slots.size() - 1).arrow().result();
        boolean partial = false;
        for (int index = slots.size() - 1; index >= 0; index--) {
            Type.Arrow arrow = slots.get(index).arrow();
            if (slots.get(index).awaited()) {
                result = new Type.Arrow(arrow.label(), arrow.parameter(), result);
                partial = true;
            }
        }
        typer.require(result, expected, term.at());
        return partial ? awaiting(function, slots, arguments, term.at()) : apply(function, arguments, term.at());
    }

    /** OCaml types {@code x |> f} and {@code f @@ x} as {@code f x}. */
    private Term.Apply withoutPipe(Term.Apply term, Env env) {
        if (term.arguments().size() != 2 || !(term.function() instanceof Term.Var operator)) {
            return term;
        }
        int function = List.of("@@", "|>").indexOf(operator.name().last());
        if (function < 0 || !typer.lookup.value(operator.name(), env).standard()) {
            return term;
        }
        Term applied = term.arguments().get(function).value();
        return isInferred(applied)
                ? new Term.Apply(applied, List.of(term.arguments().get(1 - function)), term.at())
                : term;
    }

    private static boolean isInferred(Term term) {
        return term instanceof Term.Var
                || term instanceof Term.Apply
                || term instanceof Term.GetField
                || term instanceof Term.Typed;
    }

    private List<Slot> slots(Term.Apply term, Type function) {
        List<Term.Argument> left = new ArrayList<>(term.arguments());
        boolean positional = isTotalWithoutLabels(left, function);
        List<Slot> slots = new ArrayList<>(left.size());
        Type rest = function;
        while (!left.isEmpty()) {
            typer.allowance.spend(left.size());
            Type head = typer.solver.expanded(rest);
            if (head instanceof Type.Var variable && !variable.rigid) {
                head = typer.functions.arrow(left.get(0).label());
                typer.require(head, variable, term.at());
            }
            if (!(head instanceof Type.Arrow arrow)) {
                String label = left.get(0).label();
                Text reason = slots.isEmpty() ? NOT_A_FUNCTION : label.isEmpty() ? TOO_MANY : NO_LABEL;
                String type = new TypePrinter(false).print(function);
                throw Typer.fault(term.at(), reason.with(Excerpt.of(type), Excerpt.of(label)));
            }
            boolean optional = arrow.label().startsWith("?");
            int found = indexOf(positional && !optional ? "" : arrow.label(), left);
            boolean awaited = found < 0 && !(optional && indexOf("", left) >= 0);
            slots.add(new Slot(arrow, found < 0 ? null : left.remove(found), awaited));
            rest = arrow.result();
        }
        return slots;
    }

    /** Labels may be left out when all the arguments are given. */
    private boolean isTotalWithoutLabels(List<Term.Argument> arguments, Type function) {
        for (Term.Argument argument : arguments) {
            if (!argument.label().isEmpty()) {
                return false;
            }
        }
        int required = 0;
        Type rest = typer.solver.expanded(function);
        while (rest instanceof Type.Arrow arrow) {
            typer.allowance.spend(1);
            required += arrow.label().startsWith("?") ? 0 : 1;
            rest = typer.solver.expanded(arrow.result());
        }
        return required == arguments.size() && !(rest instanceof Type.Var);
    }

    private static int indexOf(String label, List<Term.Argument> arguments) {
        for (int index = 0; index < arguments.size(); index++) {
            String given = arguments.get(index).label();
            if (given.length() == label.length() && (given.isEmpty() || given.endsWith(label.substring(1)))) {
                return index;
            }
        }
        return -1;
    }

    private Expr fill(Slot slot, Env env, Position at) {
        Term.Argument argument = slot.argument();
        if (argument == null) {
            return slot.awaited()
                    ? new Expr.Var(new Variable("parameter"), at)
                    : TermRules.constant(Constructor.NONE, at);
        }
        Type parameter = slot.arrow().parameter();
        if (slot.arrow().label().startsWith("?") && argument.label().startsWith("~")) {
            Expr value = argument(argument.value(), contents(parameter), env);
            return new Expr.Construct(Constructor.SOME, List.of(value), at);
        }
        return argument(argument.value(), parameter, env);
    }

    /** What the option of an optional parameter holds. */
    Type contents(Type option) {
        return ((Type.Named) typer.solver.expanded(option)).arguments().get(0);
    }

    /** Types an argument. A function that is passed where a plain one is expected loses its optional parameters. */
    Expr argument(Term term, Type expected, Env env) {
        if (!isInferred(term)
                || !(typer.solver.expanded(expected) instanceof Type.Arrow wanted)
                || !wanted.label().isEmpty()) {
            return typer.terms.check(term, expected, env);
        }
        Type type = typer.solver.fresh();
        Expr function = typer.terms.check(term, type, env);
        List<Expr> omitted = new ArrayList<>(0);
        while (typer.solver.expanded(type) instanceof Type.Arrow arrow
                && arrow.label().startsWith("?")) {
            omitted.add(TermRules.constant(Constructor.NONE, term.at()));
            type = arrow.result();
        }
        typer.require(type, expected, term.at());
        return omitted.isEmpty() ? function : new Expr.Apply(function, omitted, term.at());
    }

    private static Expr apply(Expr function, List<Expr> arguments, Position at) {
        if (function instanceof Expr.External external && arguments.size() == 2) {
            if (external.name().equals("%sequand")) {
                return new Expr.If(arguments.get(0), arguments.get(1), TermRules.constant(Constructor.FALSE, at), at);
            }
            if (external.name().equals("%sequor")) {
                return new Expr.If(arguments.get(0), TermRules.constant(Constructor.TRUE, at), arguments.get(1), at);
            }
        }
        return new Expr.Apply(function, arguments, at);
    }

    /** Evaluates the function and the arguments that are given, and makes a function of the others. */
    private Expr awaiting(Expr function, List<Slot> slots, List<Expr> arguments, Position at) {
        List<Pattern> names = new ArrayList<>();
        List<Expr> given = new ArrayList<>();
        List<Variable> parameters = new ArrayList<>();
        List<Expr> all = new ArrayList<>();
        for (int index = 0; index < slots.size(); index++) {
            Expr argument = arguments.get(index);
            if (slots.get(index).awaited()) {
                parameters.add(((Expr.Var) argument).variable());
                all.add(argument);
            } else {
                all.add(named(argument, names, given));
            }
        }
        Expr call = new Expr.Apply(named(function, names, given), all, at);
        Expr rest = new Expr.Function(parameters, call, typer.site.library(), at);
        return new Expr.Let(new Pattern.Fields(names), new Expr.Tuple(given, at), rest, at);
    }

    private static Expr named(Expr value, List<Pattern> names, List<Expr> values) {
        Variable variable = new Variable("given");
        names.add(new Pattern.Bind(variable));
        values.add(value);
        return new Expr.Var(variable, value.at());
    }
}
