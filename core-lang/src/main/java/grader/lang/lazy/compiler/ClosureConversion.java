package grader.lang.lazy.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gives each function and thunk a routine of its own, and finds the variables that its closure must hold. */
final class ClosureConversion {
    /** The variables that one routine binds, and those that it uses without binding them. */
    private record Names(Set<Strict.Variable> bound, Set<Strict.Variable> free) {
        Names() {
            this(new HashSet<>(), new LinkedHashSet<>());
        }

        void use(Strict.Variable variable) {
            if (!bound.contains(variable)) {
                free.add(variable);
            }
        }
    }

    private final List<Routine> routines = new ArrayList<>();
    private int fields;

    private ClosureConversion() {}

    static Closures convert(Strict program) {
        ClosureConversion conversion = new ClosureConversion();
        conversion.visit(program, new Names());
        return new Closures(conversion.routines);
    }

    private void visit(Strict term, Names names) {
        if (term instanceof Strict.Variable variable) {
            names.use(variable);
        } else if (term instanceof Strict.Abstraction abstraction) {
            close(abstraction).captured().forEach(names::use);
        } else {
            // No two binders share a variable, so a variable need not leave the set at the end of its scope.
            names.bound().addAll(boundBy(term));
            for (Strict part : partsOf(term)) {
                visit(part, names);
            }
        }
    }

    private Routine close(Strict.Abstraction abstraction) {
        Names inner = new Names();
        inner.bound().addAll(boundBy(abstraction));
        visit(abstraction.body(), inner);
        // Each field takes an instruction, and nested closures can have far more fields than the program has nodes.
        fields += 1 + inner.free().size();
        Listing.checkSize(fields);
        String label = (abstraction instanceof Strict.Fun ? "fun_" : "thunk_") + (routines.size() + 1);
        Routine routine = new Routine(label, abstraction, List.copyOf(inner.free()));
        routines.add(routine);
        return routine;
    }

    private static List<Strict.Variable> boundBy(Strict term) {
        if (term instanceof Strict.Fun fun) {
            return List.of(fun.parameter());
        }
        if (term instanceof Strict.Let let) {
            return List.of(let.variable());
        }
        if (term instanceof Strict.LetRec let) {
            return List.of(let.variable());
        }
        return term instanceof Strict.Match match ? List.of(match.head(), match.tail()) : List.of();
    }

    private static List<Strict> partsOf(Strict term) {
        if (term instanceof Strict.Apply apply) {
            return List.of(apply.function(), apply.argument());
        }
        if (term instanceof Strict.Let let) {
            return List.of(let.bound(), let.body());
        }
        if (term instanceof Strict.LetRec let) {
            return List.of(let.bound(), let.body());
        }
        if (term instanceof Strict.Arithmetic arithmetic) {
            return List.of(arithmetic.left(), arithmetic.right());
        }
        if (term instanceof Strict.IfZero ifz) {
            return List.of(ifz.test(), ifz.ifZero(), ifz.otherwise());
        }
        if (term instanceof Strict.Cons cons) {
            return List.of(cons.head(), cons.tail());
        }
        if (term instanceof Strict.Match match) {
            return List.of(match.list(), match.ifNil(), match.ifCons());
        }
        return term instanceof Strict.Print print ? List.of(print.argument()) : List.of();
    }
}
