package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Variable;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells apart the applications that are not calls. */
final class Applications {
    static final String RAISE = "raise";
    static final String PIPE = "|>";
    static final String APPLY = "@@";

    private static final Set<String> CONTROL = Set.of(RAISE, PIPE, APPLY);

    private Applications() {}

    /** Whether it gives a primitive all its arguments. */
    static boolean isPrimitive(Expr.Apply apply) {
        return apply.function() instanceof Expr.External external
                && external.arity() == apply.arguments().size()
                && !CONTROL.contains(external.name());
    }

    static boolean isRaise(Expr.Apply apply) {
        return gives(apply, RAISE, 1);
    }

    /** OCaml reads {@code x |> f} and {@code f @@ x} as {@code f x}, which fixes the order of their effects. */
    static Expr simplified(Expr expr) {
        Expr simple = expr;
        while (simple instanceof Expr.Apply apply && (gives(apply, PIPE, 2) || gives(apply, APPLY, 2))) {
            int function = gives(apply, PIPE, 2) ? 1 : 0;
            simple = applied(apply.arguments().get(function), apply.arguments().get(1 - function));
        }
        return simple;
    }

    private static Expr applied(Expr function, Expr argument) {
        if (function instanceof Expr.Apply partial && !(partial.function() instanceof Expr.External)) {
            List<Expr> arguments = new ArrayList<>(partial.arguments());
            arguments.add(argument);
            return new Expr.Apply(partial.function(), arguments, partial.at());
        }
        return new Expr.Apply(function, List.of(argument), function.at());
    }

    /** The function that stands for {@code |>} or {@code @@} where it is a value. */
    static Optional<Expr.Function> expanded(Expr.External external) {
        if (!external.name().equals(PIPE) && !external.name().equals(APPLY)) {
            return Optional.empty();
        }
        Position at = external.at();
        List<Variable> parameters = List.of(new Variable("left"), new Variable("right"));
        List<Expr> arguments = List.of(new Expr.Var(parameters.get(0), at), new Expr.Var(parameters.get(1), at));
        return Optional.of(new Expr.Function(parameters, new Expr.Apply(external, arguments, at), true, at));
    }

    private static boolean gives(Expr.Apply apply, String primitive, int arguments) {
        return apply.function() instanceof Expr.External external
                && external.name().equals(primitive)
                && apply.arguments().size() == arguments;
    }
}
