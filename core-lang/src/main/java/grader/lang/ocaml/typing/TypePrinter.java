package grader.lang.ocaml.typing;

import grader.lang.source.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints types as OCaml does. One printer gives a variable the same name in all that it prints. */
final class TypePrinter {
    /** Sharing lets a small program make a type that is too long to print. */
    private static final int LONGEST = 1 << 18;

    private static final int LETTERS = 26;

    private enum Place {
        ANYWHERE,
        PARAMETER,
        FACTOR
    }

    private final boolean marksWeak;
    private final Map<Type.Var, String> weak = new HashMap<>();
    private final Map<Type.Var, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private int unnamed;

    /** In a message about a phrase that is being typed, variables that are not generic are not weak yet. */
    TypePrinter(boolean marksWeak) {
        this.marksWeak = marksWeak;
    }

    /** Prints a type scheme, which shares only its weak variables with others. */
    String scheme(Type type) {
        names.clear();
        taken.clear();
        unnamed = 0;
        for (Type.Var variable : type.variables()) {
            if (variable.name != null && !isWeak(variable) && taken.add(variable.name)) {
                names.put(variable, variable.name);
            }
        }
        return print(type);
    }

    String print(Type type) {
        StringBuilder out = new StringBuilder();
        print(type, Place.ANYWHERE, 0, out);
        return out.toString();
    }

    private void print(Type type, Place place, int depth, StringBuilder out) {
        Type head = Types.resolved(type);
        if (out.length() > LONGEST || depth > Limits.NESTING) {
            out.append("...");
        } else if (head instanceof Type.Var variable) {
            out.append('\'').append(name(variable));
        } else if (head instanceof Type.Arrow arrow) {
            out.append(place == Place.ANYWHERE ? "" : "(");
            print(labelled(arrow, out), Place.PARAMETER, depth + 1, out);
            print(arrow.result(), Place.ANYWHERE, depth + 1, out.append(" -> "));
            out.append(place == Place.ANYWHERE ? "" : ")");
        } else if (head instanceof Type.Tuple tuple) {
            out.append(place == Place.FACTOR ? "(" : "");
            printAll(tuple.components(), " * ", Place.FACTOR, depth, out);
            out.append(place == Place.FACTOR ? ")" : "");
        } else if (head instanceof Type.Named named) {
            int count = named.arguments().size();
            out.append(count > 1 ? "(" : "");
            printAll(named.arguments(), ", ", count > 1 ? Place.ANYWHERE : Place.FACTOR, depth, out);
            out.append(count > 1 ? ") " : " ".repeat(count))
                    .append(named.declaration().name());
        }
    }

    /** Prints the label, and gives the type that goes after it. */
    private static Type labelled(Type.Arrow arrow, StringBuilder out) {
        if (arrow.label().isEmpty()) {
            return arrow.parameter();
        }
        boolean optional = arrow.label().startsWith("?");
        out.append(arrow.label().substring(optional ? 0 : 1)).append(':');
        return optional && Types.resolved(arrow.parameter()) instanceof Type.Named option
                ? option.arguments().get(0)
                : arrow.parameter();
    }

    private void printAll(List<Type> types, String separator, Place place, int depth, StringBuilder out) {
        for (int index = 0; index < types.size() && out.length() <= LONGEST; index++) {
            print(types.get(index), place, depth + 1, out.append(index == 0 ? "" : separator));
        }
    }

    private boolean isWeak(Type.Var variable) {
        return marksWeak && !variable.isGeneric();
    }

    private String name(Type.Var variable) {
        Map<Type.Var, String> known = isWeak(variable) ? weak : names;
        String name = known.get(variable);
        if (name == null) {
            name = isWeak(variable) ? "_weak" + (weak.size() + 1) : unused(variable.name);
            known.put(variable, name);
        }
        return name;
    }

    private String unused(@Nullable String wish) {
        String name = wish;
        while (name == null || !taken.add(name)) {
            name = (char) ('a' + unnamed % LETTERS) + (unnamed < LETTERS ? "" : Integer.toString(unnamed / LETTERS));
            unnamed++;
        }
        return name;
    }
}
