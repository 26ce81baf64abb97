package grader.lang.ocaml.syntax;

import grader.lang.source.Position;
import java.util.List;

/** A name and the modules before it, as in {@code List.map}. */
public record Name(List<String> modules, String last, Position at) {
    /** Ends a private name of the library. No other text can spell it. */
    private static final String PRIVATE = "#";

    public static Name of(String last, Position at) {
        return new Name(List.of(), last, at);
    }

    public static String hidden(String name) {
        return name + PRIVATE;
    }

    public static boolean isOperator(String name) {
        return Precedence.isOperator(name);
    }

    public static boolean isPrivate(String name) {
        return name.endsWith(PRIVATE) && Character.isLetter(name.charAt(0));
    }

    @Override
    public String toString() {
        return modules.isEmpty() ? last : String.join(".", modules) + "." + last;
    }
}
