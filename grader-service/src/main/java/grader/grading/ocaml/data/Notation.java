package grader.grading.ocaml.data;

import static java.util.stream.Collectors.joining;

import grader.lang.ocaml.core.Literal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes values as OCaml, so that a student can paste them into a toplevel. */
public final class Notation {
    private static final int LONGEST = 1500;

    private Notation() {}

    public static String of(Specimen value) {
        return cut(write(value));
    }

    /** The value as it is written after a function or a constructor. */
    public static String argument(Specimen value) {
        return cut(enclosed(value));
    }

    private static String cut(String text) {
        return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "…";
    }

    private static String enclosed(Specimen value) {
        String text = write(value);
        boolean applied = value instanceof Specimen.Compound compound
                && (compound.form() instanceof Form.Variant || isReference(compound.form()))
                && !compound.parts().isEmpty();
        return applied || text.startsWith("-") ? "(" + text + ")" : text;
    }

    private static boolean isReference(Form form) {
        return form instanceof Form.Fields fields && fields.shape().fields().equals(List.of("contents"));
    }

    private static String write(Specimen value) {
        if (value instanceof Specimen.Atom atom) {
            return literal(atom.literal());
        }
        Form form = ((Specimen.Compound) value).form();
        List<Specimen> parts = value.parts();
        if (form instanceof Form.Variant variant) {
            String name = variant.constructor().name();
            return parts.isEmpty()
                    ? name
                    : name + " " + enclosed(parts.size() == 1 ? parts.get(0) : Specimen.tuple(parts));
        }
        if (isReference(form)) {
            return "ref " + enclosed(parts.get(0));
        }
        if (form instanceof Form.Fields fields) {
            return IntStream.range(0, parts.size())
                    .mapToObj(at -> fields.shape().fields().get(at) + " = " + write(parts.get(at)))
                    .collect(joining("; ", "{", "}"));
        }
        return switch ((Form.Plain) form) {
            case TUPLE -> parts.stream().map(Notation::write).collect(joining(", ", "(", ")"));
            case LIST -> parts.stream().map(Notation::write).collect(joining("; ", "[", "]"));
            case ARRAY -> parts.stream().map(Notation::write).collect(joining("; ", "[|", "|]"));
            case FUNCTION -> function(parts);
        };
    }

    private static String function(List<Specimen> entries) {
        Specimen otherwise = entries.get(entries.size() - 1).parts().get(1);
        Set<Specimen> seen = new HashSet<>();
        StringBuilder cases = new StringBuilder();
        for (Specimen entry : entries) {
            Specimen key = entry.parts().get(0);
            Specimen result = entry.parts().get(1);
            if (seen.add(key) && !result.equals(otherwise)) {
                cases.append(write(key)).append(" -> ").append(write(result)).append(" | ");
            }
        }
        return (cases.isEmpty() ? "(fun " : "(function " + cases) + "_ -> " + write(otherwise) + ")";
    }

    private static String literal(Literal literal) {
        if (literal instanceof Literal.Int integer) {
            return Long.toString(integer.value());
        }
        if (literal instanceof Literal.Char character) {
            return quoted(Character.toString(character.code()), '\'');
        }
        if (literal instanceof Literal.Str string) {
            return quoted(string.bytes(), '"');
        }
        double real = ((Literal.Real) literal).value();
        if (Double.isInfinite(real)) {
            return real > 0 ? "infinity" : "neg_infinity";
        }
        return Double.isNaN(real) ? "nan" : Double.toString(real);
    }

    private static String quoted(String bytes, char quote) {
        StringBuilder text = new StringBuilder().append(quote);
        for (int at = 0; at < bytes.length(); at++) {
            char each = bytes.charAt(at);
            if (each == quote || each == '\\') {
                text.append('\\').append(each);
            } else if (each < ' ' || each > '~' || each == '`') {
                // A backtick would end the quotation in a message.
                text.append(String.format(Locale.ROOT, "\\%03d", (int) each));
            } else {
                text.append(each);
            }
        }
        return text.append(quote).toString();
    }
}
