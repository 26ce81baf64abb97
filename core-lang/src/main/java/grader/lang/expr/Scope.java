package grader.lang.expr;

import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.Arrays;
import java.util.List;

/** Checks that every name is defined, and that no function can read a {@code val} before it is computed. */
final class Scope {
    private static final Text NO_VARIABLE =
            new Text("the variable `{0}` is not defined", "la variable `{0}` n'est pas définie");
    private static final Text NO_FUNCTION =
            new Text("the function `{0}` is not defined", "la fonction `{0}` n'est pas définie");
    private static final Text ARITY =
            new Text("`{0}` takes {1} argument(s), and is given {2}", "`{0}` prend {1} argument(s), et en reçoit {2}");
    private static final Text TOO_EARLY = new Text(
            "this call of `{0}` may read `{1}`, which is not computed yet",
            "cet appel de `{0}` peut lire `{1}`, qui n'est pas encore calculé");

    private Scope() {}

    static void check(Resolved program) {
        program.declarations().forEach(declaration -> declaration.body().walk(Scope::checkDefined));
        int[] lastRead = lastValuesRead(program.functions());
        for (int index = 0; index < program.values().size(); index++) {
            int computed = index;
            program.values().get(index).body().walk(part -> {
                if (part instanceof Expression.Call call && lastRead[call.function()] >= computed) {
                    String value =
                            program.values().get(lastRead[call.function()]).name();
                    throw new Fault(
                            Fault.Kind.TYPE, call.at(), TOO_EARLY.with(Excerpt.of(call.name()), Excerpt.of(value)));
                }
            });
        }
    }

    static Text undefinedVariable(String name) {
        return NO_VARIABLE.with(Excerpt.of(name));
    }

    static Text undefinedFunction(String name) {
        return NO_FUNCTION.with(Excerpt.of(name));
    }

    static Text wrongArity(Declaration.Def function, int given) {
        return ARITY.with(Excerpt.of(function.name()), function.parameters().size(), given);
    }

    private static void checkDefined(Expression part) {
        if (part instanceof Expression.Name free) {
            throw new Fault(Fault.Kind.TYPE, free.at(), undefinedVariable(free.name()));
        }
        if (part instanceof Expression.Call call && call.function() == Expression.Call.UNKNOWN) {
            throw new Fault(Fault.Kind.TYPE, call.at(), undefinedFunction(call.name()));
        }
    }

    /** For each function, the index of the last value that a call of it may read, or -1. */
    private static int[] lastValuesRead(List<Declaration.Def> functions) {
        CallGraph calls = new CallGraph(functions.size());
        int[] own = new int[functions.size()];
        Arrays.fill(own, -1);
        for (int index = 0; index < functions.size(); index++) {
            int caller = index;
            functions.get(index).body().walk(part -> {
                if (part instanceof Expression.Call call) {
                    calls.add(caller, call.function());
                } else if (part instanceof Expression.Global global) {
                    own[caller] = Math.max(own[caller], global.index());
                }
            });
        }
        return calls.greatestReached(function -> own[function]);
    }
}
