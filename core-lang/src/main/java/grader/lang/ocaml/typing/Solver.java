package grader.lang.ocaml.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The type variables of one top-level phrase, with levels for generalization. A solver changes only the variables that
 * it made. It meets a weak variable of an earlier phrase through {@link #instance}, which puts one of its own in its
 * place; that is why a scope can be shared, and why a phrase that fails leaves no trace.
 */
final class Solver {
    private final Allowance allowance;
    private final Map<Type.Var, Type.Var> earlier;
    private final Map<Type.Var, Type.Var> successors = new HashMap<>();
    private final Object mark = new Object();
    private int level;

    /** Starts from the variables that took the place of weak ones in earlier phrases. */
    Solver(Allowance allowance, Map<Type.Var, Type.Var> earlier) {
        this.allowance = allowance;
        this.earlier = earlier;
    }

    Map<Type.Var, Type.Var> successors() {
        return successors;
    }

    int level() {
        return level;
    }

    void enter() {
        level++;
    }

    void leave() {
        level--;
    }

    Type.Var fresh() {
        return fresh(level, null);
    }

    Type.Var fresh(int at, @Nullable String name) {
        allowance.allocate(1);
        return new Type.Var(mark, at, name);
    }

    /** A declared type applied to new variables. */
    Type.Named fresh(Declaration declaration) {
        List<Type> arguments = new ArrayList<>(declaration.parameters.size());
        while (arguments.size() < declaration.parameters.size()) {
            arguments.add(fresh());
        }
        return new Type.Named(declaration, arguments);
    }

    Type resolved(Type type) {
        Type current = type;
        while (current instanceof Type.Var variable && variable.link != null) {
            allowance.spend(1);
            current = variable.link;
        }
        return current;
    }

    Type expanded(Type type) {
        Type head = resolved(type);
        while (head instanceof Type.Named named && named.declaration().abbreviation != null) {
            head = resolved(within(named, named.declaration().abbreviation));
        }
        return head;
    }

    /** A type from a declaration, with the arguments of one use of it for the parameters. */
    Type within(Type.Named use, Type declared) {
        allowance.spend(1L + use.arguments().size());
        return use.arguments().isEmpty()
                ? declared
                : instance(declared, use.declaration().bind(use.arguments()));
    }

    Type instance(Type scheme) {
        return instance(scheme, new HashMap<>());
    }

    /** A copy with the given types, or else new variables, for the generic variables. */
    Type instance(Type scheme, Map<Type.Var, Type> generics) {
        allowance.startWalk();
        return copy(scheme, generics, 0);
    }

    /** A copy that shows all that is known so far, and has no solved variable. */
    Type settled(Type type) {
        allowance.startWalk();
        return copy(type, null, 0);
    }

    private Type copy(Type type, @Nullable Map<Type.Var, Type> generics, int depth) {
        allowance.visit(depth);
        Type head = latest(type);
        if (head instanceof Type.Var variable) {
            return generics == null ? variable : replacement(variable, generics);
        }
        List<Type> children = Types.children(head);
        List<Type> copies = new ArrayList<>(children.size());
        boolean changed = false;
        for (Type child : children) {
            Type copy = copy(child, generics, depth + 1);
            changed |= !isSame(copy, child);
            copies.add(copy);
        }
        if (!changed) {
            return head;
        }
        allowance.allocate(1 + copies.size() / 8);
        return Types.withChildren(head, copies);
    }

    @SuppressWarnings("ReferenceEquality") // sharing is what is asked about, and equality would walk both types
    static boolean isSame(Type first, Type second) {
        return first == second;
    }

    private Type latest(Type type) {
        Type head = resolved(type);
        while (head instanceof Type.Var variable && !variable.isGeneric()) {
            Type.Var successor = successors.getOrDefault(variable, earlier.get(variable));
            if (successor == null) {
                break;
            }
            allowance.spend(1);
            head = resolved(successor);
        }
        return head;
    }

    private Type replacement(Type.Var variable, Map<Type.Var, Type> generics) {
        if (variable.isGeneric()) {
            Type instance = generics.get(variable);
            if (instance == null) {
                instance = fresh();
                generics.put(variable, instance);
            }
            return instance;
        }
        if (variable.owner == mark) {
            return variable;
        }
        Type.Var successor = fresh(0, null);
        successors.put(variable, successor);
        return successor;
    }

    /** Makes generic the variables that belong to the level just left. */
    void generalize(Type type) {
        allowance.startWalk();
        setLevels(type, Type.Var.GENERIC, 0);
    }

    private void setLevels(Type type, int target, int depth) {
        allowance.visit(depth);
        Type head = resolved(type);
        if (head instanceof Type.Var variable && variable.level > level && !variable.isGeneric()) {
            variable.level = target;
        }
        for (Type child : Types.children(head)) {
            setLevels(child, target, depth + 1);
        }
    }

    /** The relaxed value restriction: keeps from generalization the variables that are not only covariant. */
    void restrict(Type type) {
        allowance.startWalk();
        restrict(type, 0);
    }

    private void restrict(Type type, int depth) {
        allowance.visit(depth);
        Type head = resolved(type);
        List<Type> children = Types.children(head);
        for (int index = 0; index < children.size(); index++) {
            if (Variance.isInvariant(head, index)) {
                setLevels(children.get(index), level, depth + 1);
            } else {
                restrict(children.get(index), depth + 1);
            }
        }
    }
}
