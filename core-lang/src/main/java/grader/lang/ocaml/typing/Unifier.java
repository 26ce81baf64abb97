package grader.lang.ocaml.typing;

import java.util.List;

/** Makes two types equal. */
final class Unifier {
    private final Solver solver;
    private final Allowance allowance;
    private boolean cyclic;

    Unifier(Solver solver, Allowance allowance) {
        this.solver = solver;
        this.allowance = allowance;
    }

    /** Whether the last failure was that a type would contain itself. */
    boolean failedOnCycle() {
        return cyclic;
    }

    boolean unify(Type first, Type second) {
        cyclic = false;
        return unify(first, second, 0);
    }

    private boolean unify(Type first, Type second, int depth) {
        allowance.startWalk();
        allowance.visit(depth);
        Type left = solver.resolved(first);
        Type right = solver.resolved(second);
        if (Solver.isSame(left, right)) {
            return true;
        }
        if (left instanceof Type.Var variable && !variable.rigid) {
            return bind(variable, right, depth);
        }
        if (right instanceof Type.Var variable && !variable.rigid) {
            return bind(variable, left, depth);
        }
        if (left instanceof Type.Named named && named.arguments().isEmpty() && Types.is(right, named.declaration())) {
            return true;
        }
        if (isAbbreviation(left) || isAbbreviation(right)) {
            return unify(solver.expanded(left), solver.expanded(right), depth + 1);
        }
        List<Type> lefts = Types.children(left);
        List<Type> rights = Types.children(right);
        boolean equal = haveSameHead(left, right) && lefts.size() == rights.size();
        for (int index = 0; equal && index < lefts.size(); index++) {
            equal = unify(lefts.get(index), rights.get(index), depth + 1);
        }
        return equal;
    }

    private static boolean isAbbreviation(Type type) {
        return type instanceof Type.Named named && named.declaration().abbreviation != null;
    }

    private static boolean haveSameHead(Type left, Type right) {
        if (left instanceof Type.Named named) {
            return Types.is(right, named.declaration());
        }
        if (left instanceof Type.Arrow arrow) {
            return right instanceof Type.Arrow other && arrow.label().equals(other.label());
        }
        return left instanceof Type.Tuple && right instanceof Type.Tuple;
    }

    private boolean bind(Type.Var variable, Type type, int depth) {
        if (occurs(variable, type, 0)) {
            if (isAbbreviation(type)) {
                return unify(variable, solver.expanded(type), depth + 1);
            }
            cyclic = true;
            return false;
        }
        if (type instanceof Type.Var other && other.name == null) {
            other.name = variable.name;
        }
        variable.link = type;
        return true;
    }

    /** Also brings the type's variables out to the variable's level. */
    private boolean occurs(Type.Var variable, Type type, int depth) {
        allowance.visit(depth);
        Type head = solver.resolved(type);
        if (head instanceof Type.Var other) {
            other.level = Math.min(other.level, variable.level);
            return other == variable;
        }
        for (Type child : Types.children(head)) {
            if (occurs(variable, child, depth + 1)) {
                return true;
            }
        }
        return false;
    }
}
