package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.syntax.Parser;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The names that a text may use. A scope never changes, so threads may share it; elaborating gives a new one. A method
 * that reads a text throws a {@link Fault} (syntax, type or limit) or an {@link Unsupported}.
 */
public final class Scope {
    private final Predicate<String> real;
    private final Env env;

    /** For each weak variable that a later phrase used, the variable that took its place. */
    private final Map<Type.Var, Type.Var> successors;

    Scope(Predicate<String> real, Env env, Map<Type.Var, Type.Var> successors) {
        this.real = real;
        this.env = env;
        this.successors = successors;
    }

    /**
     * The scope before the library. It has the types {@code int char string bytes float bool unit exn array list option
     * lazy_t format4 format} and the constructors and exceptions that are constants of {@link Constructor}.
     *
     * @param real whether OCaml's own library has a name, asked only of names that are not found, which are then
     *     unsupported instead of wrong. It is given values, types, constructors and modules by their path without
     *     {@code Stdlib.}: {@code read_line}, {@code Seq}, {@code List.to_seq}, {@code Map.Make.to_seq}.
     */
    public static Scope initial(Predicate<String> real) {
        return new Scope(real, Predefined.ENV, Map.of());
    }

    /**
     * Elaborates the library's text, after which all of the scope is also the module {@code Stdlib}, once
     * called {@code Pervasives}. It may do three things that other texts may not:
     *
     * <ul>
     *   <li>declare {@code external name : type = "primitive"};
     *   <li>define a functor, written {@code module Make (Ord) = struct … end}, whose body is elaborated anew at each
     *       application, and checks its argument with annotations;
     *   <li>keep a value, constructor, field or module private by ending its name with two underscores. A type whose
     *       constructors or fields are private is abstract. Such a name is printed with {@code #} for its underscores.
     * </ul>
     *
     * <p>{@code a.(i)}, {@code s.[i]} and {@code -x} mean {@code Array.get} (or {@code set}), {@code String.get} and
     * {@code ~-} (or {@code ~-.}), which the library defines, as it does {@code ref}. {@code let rec} defines functions.
     */
    public Elaboration elaborateLibrary(String text, Budget budget) {
        return new Session(real, env, successors, budget).all(text, true);
    }

    /** Elaborates a text of definitions and expressions, and throws at the first thing wrong. */
    public Elaboration elaborate(String text, Budget budget) {
        return new Session(real, env, successors, budget).all(text, false);
    }

    /**
     * Elaborates a text, leaving out each top-level phrase that is wrong or unsupported. The values that such a phrase
     * would have defined are undefined after it, even if they were defined before. Only a limit is thrown.
     */
    public Elaboration elaborateEach(String text, Budget budget) {
        return new Session(real, env, successors, budget).each(text);
    }

    /** The value of a name such as {@code f}, {@code +} or {@code List.map}. */
    public Optional<Value> value(String path) {
        return home(path).values().get(last(path)) instanceof Env.Defined value
                ? Optional.of(new Value(path, typer().solver.settled(value.type()), value.code()))
                : Optional.empty();
    }

    /** The constructor or exception of a name such as {@code Exit} or {@code Queue.Empty}. */
    public Optional<Constructor> constructor(String path) {
        Maker maker = home(path).constructors().get(last(path));
        return maker == null ? Optional.empty() : Optional.of(maker.constructor());
    }

    /** Reads a type. Its variables, named or {@code _}, are generic. */
    public Type type(String text) {
        Typer typer = typer();
        typer.solver.enter();
        Type type = typer.annotations.annotation(Parser.type(text, new Budget(Limits.GRADING)), env);
        typer.solver.leave();
        typer.solver.generalize(type);
        return type;
    }

    /**
     * Whether a value of type {@code actual} can be used at every instance of {@code wanted}: whether it is at least as
     * general. A weak variable of {@code actual} may become any one type.
     */
    public boolean admits(Type actual, Type wanted) {
        Typer typer = typer();
        Map<Type.Var, Type> standIns = new HashMap<>();
        for (Type.Var variable : wanted.variables()) {
            Type.Var standIn = typer.solver.fresh(1, null);
            standIn.rigid = true;
            standIns.put(variable, standIn);
        }
        typer.solver.enter();
        if (!typer.unifies(typer.solver.instance(actual), typer.solver.instance(wanted, standIns))) {
            return false;
        }
        for (Type standIn : standIns.values()) {
            // It has been made equal to a weak variable, which cannot be every type.
            if (((Type.Var) standIn).level == 0) {
                return false;
            }
        }
        return true;
    }

    /** The most general type that is an instance of both, if there is one. Their variables are taken to be distinct. */
    public Optional<Type> common(Type first, Type second) {
        Typer typer = typer();
        typer.solver.enter();
        Type common = typer.solver.instance(first);
        if (!typer.unifies(common, typer.solver.instance(second))) {
            return Optional.empty();
        }
        typer.solver.leave();
        typer.solver.generalize(common);
        return Optional.of(typer.solver.settled(common));
    }

    private Typer typer() {
        return new Typer(real, new Allowance(new Budget(Limits.GRADING)), successors, false);
    }

    /** The members of the module that a path leads into; none if there is no such module. */
    private Env home(String path) {
        Env home = env;
        int start = 0;
        for (int dot = moduleEnd(path, 0); dot >= 0; dot = moduleEnd(path, start)) {
            Structure module = home.modules().get(path.substring(start, dot));
            home = module == null ? Env.EMPTY : module.members;
            start = dot + 1;
        }
        return home;
    }

    private static String last(String path) {
        int dot = moduleEnd(path, 0);
        return dot < 0 ? path : last(path.substring(dot + 1));
    }

    private static int moduleEnd(String path, int start) {
        return start < path.length() && Character.isUpperCase(path.charAt(start)) ? path.indexOf('.', start) : -1;
    }
}
