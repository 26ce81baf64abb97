package grader.lang.lazy;

import grader.lang.lazy.Code.Binder;
import grader.lang.source.Budget;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the variables that some code uses from its scope. */
final class FreeVariables {
    private FreeVariables() {}

    /** In the order of their first use. */
    static List<Binder> of(Code code, Set<Binder> scope, Budget budget) {
        Set<Binder> used = new LinkedHashSet<>();
        collect(code, used, budget);
        return used.stream().filter(scope::contains).toList();
    }

    private static void collect(Code code, Set<Binder> used, Budget budget) {
        budget.step(code.at());
        if (code instanceof Code.Variable variable) {
            used.add(variable.binder());
        }
        partsOf(code).forEach(part -> collect(part, used, budget));
    }

    private static List<Code> partsOf(Code code) {
        if (code instanceof Code.Lambda lambda) {
            return List.of(lambda.body());
        }
        if (code instanceof Code.Apply apply) {
            return List.of(apply.function(), apply.argument());
        }
        if (code instanceof Code.Bind bind) {
            return List.of(bind.bound(), bind.body());
        }
        if (code instanceof Code.Arithmetic op) {
            return List.of(op.left(), op.right());
        }
        if (code instanceof Code.IfZero ifz) {
            return List.of(ifz.test(), ifz.ifZero(), ifz.otherwise());
        }
        if (code instanceof Code.Cons cons) {
            return List.of(cons.head(), cons.tail());
        }
        if (code instanceof Code.Case match) {
            return List.of(match.list(), match.ifNil(), match.ifCons());
        }
        return code instanceof Code.Print print ? List.of(print.argument()) : List.of();
    }
}
