package grader.lang.ocaml.typing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the parameters of declared types that are not merely covariant. */
final class Variance {
    private Variance() {}

    /** Whether a value can be put in at this child of the type. */
    static boolean isInvariant(Type type, int child) {
        if (type instanceof Type.Named named) {
            return named.declaration().invariant.get(child);
        }
        return type instanceof Type.Arrow && child == 0;
    }

    /** Settles a group of types that may refer to each other. */
    static void infer(List<Declaration> group, Allowance allowance) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Declaration declaration : group) {
                Set<Type.Var> found = invariants(declaration, allowance);
                for (int index = 0; index < declaration.parameters.size(); index++) {
                    if (found.contains(declaration.parameters.get(index)) && !declaration.invariant.get(index)) {
                        declaration.invariant.set(index);
                        changed = true;
                    }
                }
            }
        }
    }

    private static Set<Type.Var> invariants(Declaration declaration, Allowance allowance) {
        allowance.spend(1L + declaration.parameters.size() + declaration.makers.size());
        Set<Type.Var> found = new HashSet<>();
        if (declaration.abbreviation != null) {
            collect(declaration.abbreviation, false, found, allowance);
        } else if (declaration.makers.isEmpty() && declaration.fields().isEmpty()) {
            found.addAll(declaration.parameters);
        }
        for (Type.Field field : declaration.fields()) {
            collect(field.type(), field.mutable(), found, allowance);
        }
        for (Maker maker : declaration.makers.values()) {
            for (Type argument : maker.arguments()) {
                collect(argument, false, found, allowance);
            }
        }
        return found;
    }

    private static void collect(Type type, boolean invariant, Set<Type.Var> found, Allowance allowance) {
        allowance.spend(1);
        if (invariant && type instanceof Type.Var variable) {
            found.add(variable);
        }
        List<Type> children = Types.children(type);
        for (int index = 0; index < children.size(); index++) {
            collect(children.get(index), invariant || isInvariant(type, index), found, allowance);
        }
    }
}
