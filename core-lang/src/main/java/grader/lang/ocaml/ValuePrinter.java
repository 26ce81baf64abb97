package grader.lang.ocaml;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.machine.Data;
import grader.lang.ocaml.machine.Spelling;
import grader.lang.ocaml.typing.Type;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Shows one value by its type, within the toplevel's bounds on length and depth. */
final class ValuePrinter {
    private static final String CUT = "...";

    private static final int MOST_PARTS = 300;
    private static final int DEEPEST = 100;
    private static final int LONGEST_STRING = 300;

    private int parts;
    private int depth;
    private boolean cut;

    /** Whether nothing was left out. */
    boolean showedAll() {
        return !cut;
    }

    String show(Data value, Type type) {
        if (++parts > MOST_PARTS || depth > DEEPEST) {
            return cut();
        }
        depth++;
        String text = whole(value, type.expanded());
        depth--;
        return text;
    }

    static String exception(Data exception) {
        String name = exception.exception().name();
        String text = Spelling.exception(exception);
        if (exception.fields().isEmpty()) {
            return name;
        }
        String arguments = text.substring(name.length());
        boolean several = exception.fields().size() > 1
                || exception.is(Constructor.MATCH_FAILURE)
                || exception.is(Constructor.ASSERT_FAILURE);
        return name + " "
                + (several || arguments.startsWith("(-") ? arguments : arguments.substring(1, arguments.length() - 1));
    }

    private String cut() {
        cut = true;
        return CUT;
    }

    private String whole(Data value, Type type) {
        if (type instanceof Type.Tuple tuple) {
            return "(" + each(value.fields(), tuple.components()::get, ", ") + ")";
        }
        if (!(type instanceof Type.Named named)) {
            return type instanceof Type.Arrow ? "<fun>" : "<poly>";
        }
        return switch (named.declaration().isStandard() ? named.declaration().name() : "") {
            case "int" -> Long.toString(value.asInt());
            case "float" -> Spelling.exactFloat(value.asFloat());
            case "char" -> "'" + Spelling.escaped(Character.toString((int) value.asInt()), '\'') + "'";
            case "string" -> string(value);
            case "bytes" -> "Bytes.of_string " + string(value);
            case "exn" -> exception(value);
            case "lazy_t" -> "<lazy>";
            case "list" ->
                "[" + each(value.elements(), index -> named.arguments().get(0), "; ") + "]";
            case "array" ->
                "[|" + each(value.fields(), index -> named.arguments().get(0), "; ") + "|]";
            default -> named.declaration().isAbstract() ? "<abstr>" : declared(value, named);
        };
    }

    /** The toplevel leaves the bytes of UTF-8 as they are. */
    private String string(Data value) {
        String bytes = value.asString();
        StringBuilder text = new StringBuilder("\"");
        for (int i = 0; i < Math.min(bytes.length(), LONGEST_STRING); i++) {
            String each = bytes.substring(i, i + 1);
            text.append(bytes.charAt(i) >= 0x80 ? each : Spelling.escaped(each, '"'));
        }
        return Utf8.decode(text + "\"") + (bytes.length() > LONGEST_STRING ? cut() : "");
    }

    private String declared(Data value, Type.Named type) {
        for (Type.Variant variant : type.variants()) {
            if (value.is(variant.constructor())) {
                return variant(value, variant);
            }
        }
        List<Type.Field> fields = type.fields();
        StringJoiner text = new StringJoiner("; ", "{", "}");
        for (int i = 0; i < fields.size() && parts <= MOST_PARTS; i++) {
            text.add(fields.get(i).name() + " = "
                    + show(value.fields().get(i), fields.get(i).type()));
        }
        return text.toString();
    }

    private String variant(Data value, Type.Variant variant) {
        String name = variant.constructor().name();
        if (variant.arguments().isEmpty()) {
            return name;
        }
        String arguments = each(value.fields(), variant.arguments()::get, ", ");
        return name + " " + (variant.arguments().size() > 1 ? "(" + arguments + ")" : asArgument(arguments));
    }

    /** A value as the one argument of a constructor. */
    static String asArgument(String value) {
        char first = value.charAt(0);
        boolean compound = first == '-' || (Character.isUpperCase(first) && value.contains(" "));
        return compound ? "(" + value + ")" : value;
    }

    private String each(List<Data> values, IntFunction<Type> types, String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (int i = 0; i < values.size(); i++) {
            if (parts >= MOST_PARTS) {
                return text.add(cut()).toString();
            }
            text.add(show(values.get(i), types.apply(i)));
        }
        return text.toString();
    }
}
