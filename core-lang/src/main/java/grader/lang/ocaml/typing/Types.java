package grader.lang.ocaml.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Walks over types that change nothing. */
final class Types {
    private Types() {}

    /** What a type stands for, once solved variables are followed. */
    static Type resolved(Type type) {
        Type current = type;
        while (current instanceof Type.Var variable && variable.link != null) {
            current = variable.link;
        }
        return current;
    }

    static List<Type> children(Type type) {
        if (type instanceof Type.Named named) {
            return named.arguments();
        }
        if (type instanceof Type.Arrow arrow) {
            return List.of(arrow.parameter(), arrow.result());
        }
        return type instanceof Type.Tuple tuple ? tuple.components() : List.of();
    }

    static Type withChildren(Type type, List<Type> children) {
        if (type instanceof Type.Named named) {
            return new Type.Named(named.declaration(), List.copyOf(children));
        }
        return type instanceof Type.Arrow arrow
                ? new Type.Arrow(arrow.label(), children.get(0), children.get(1))
                : new Type.Tuple(List.copyOf(children));
    }

    static Type substitute(Type type, Map<Type.Var, Type> replacements) {
        Type head = resolved(type);
        if (head instanceof Type.Var variable) {
            return replacements.getOrDefault(variable, variable);
        }
        List<Type> children = children(head);
        return children.isEmpty() ? head : withChildren(head, substitute(children, replacements));
    }

    static List<Type> substitute(List<Type> types, Map<Type.Var, Type> replacements) {
        List<Type> replaced = new ArrayList<>(types.size());
        for (Type type : types) {
            replaced.add(substitute(type, replacements));
        }
        return replaced;
    }

    static void collect(Type type, Set<Type.Var> variables) {
        Type head = resolved(type);
        if (head instanceof Type.Var variable) {
            variables.add(variable);
        }
        for (Type child : children(head)) {
            collect(child, variables);
        }
    }

    static boolean is(Type expanded, Declaration declaration) {
        return expanded instanceof Type.Named named && named.declaration() == declaration;
    }
}
