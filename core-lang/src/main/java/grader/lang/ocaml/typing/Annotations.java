package grader.lang.ocaml.typing;

import grader.lang.ocaml.syntax.TypeTerm;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns written types into types. A named variable is the same throughout one definition of a structure. */
final class Annotations {
    private static final Text ARITY = new Text(
            "the type `{0}` takes {1} argument(s), but is given {2}",
            "le type `{0}` attend {1} argument(s), mais en reçoit {2}");
    private static final Text NOT_A_PARAMETER = new Text(
            "the type variable `{0}` is not a parameter of this definition",
            "la variable de type `{0}` n'est pas un paramètre de cette définition");

    /** The named variables of a definition, and the level at which they are generalized. */
    record Named(Map<String, Type.Var> variables, int level) {}

    private final Solver solver;
    private final Lookup lookup;
    private Named named = new Named(new HashMap<>(), 1);

    Annotations(Solver solver, Lookup lookup) {
        this.solver = solver;
        this.lookup = lookup;
    }

    /** Begins a definition, and gives what {@link #restore} takes after it. */
    Named begin() {
        Named outer = named;
        named = new Named(new HashMap<>(), solver.level() + 1);
        return outer;
    }

    void restore(Named outer) {
        named = outer;
    }

    Type annotation(TypeTerm term, Env env) {
        return annotation(term, Map.of(), env);
    }

    Type annotation(TypeTerm term, Map<String, Type.Var> universals, Env env) {
        return read(term, universals, false, env, 0);
    }

    /** A type in a declaration, where only the parameters are variables. */
    Type declared(TypeTerm term, Map<String, Type.Var> parameters, Env env) {
        return read(term, parameters, true, env, 0);
    }

    private Type read(TypeTerm term, Map<String, Type.Var> bound, boolean closed, Env env, int depth) {
        Budget.checkNesting(depth, term.at());
        if (term instanceof TypeTerm.Arrow arrow) {
            Type parameter = read(arrow.parameter(), bound, closed, env, depth + 1);
            return new Type.Arrow(
                    arrow.label(),
                    arrow.label().startsWith("?") ? Predefined.apply(Predefined.OPTION, parameter) : parameter,
                    read(arrow.result(), bound, closed, env, depth + 1));
        }
        if (term instanceof TypeTerm.Tuple tuple) {
            return new Type.Tuple(readAll(tuple.components(), bound, closed, env, depth));
        }
        if (term instanceof TypeTerm.Named use) {
            Declaration declaration = lookup.type(use.name(), env);
            int arity = declaration.parameters.size();
            List<TypeTerm> arguments = use.arguments();
            if (arity > 1 && arguments.size() == 1 && arguments.get(0) instanceof TypeTerm.Any) {
                arguments = Collections.nCopies(arity, arguments.get(0));
            }
            if (arguments.size() != arity) {
                throw Typer.fault(use.at(), ARITY.with(Excerpt.of(use.name()), arity, arguments.size()));
            }
            return new Type.Named(declaration, readAll(arguments, bound, closed, env, depth));
        }
        return variable(term instanceof TypeTerm.Var variable ? variable.name() : null, bound, closed, term.at());
    }

    private List<Type> readAll(List<TypeTerm> terms, Map<String, Type.Var> bound, boolean closed, Env env, int depth) {
        List<Type> types = new ArrayList<>(terms.size());
        for (TypeTerm term : terms) {
            types.add(read(term, bound, closed, env, depth + 1));
        }
        return types;
    }

    private Type variable(@Nullable String name, Map<String, Type.Var> bound, boolean closed, Position at) {
        Type.Var variable = name == null ? null : bound.get(name);
        if (variable != null) {
            return variable;
        }
        if (closed) {
            throw Typer.fault(at, NOT_A_PARAMETER.with(name == null ? "_" : "'" + Excerpt.of(name)));
        }
        if (name == null) {
            return solver.fresh();
        }
        variable = named.variables().get(name);
        if (variable == null) {
            variable = solver.fresh(named.level(), name);
            named.variables().put(name, variable);
        }
        return variable;
    }
}
