package grader.grading.ocaml.data;

import grader.lang.ocaml.typing.Declaration;
import grader.lang.ocaml.typing.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the domains of types. A type variable stands for {@code int}. */
public final class Domains {
    /** A type such as {@code 'a t = A of ('a * 'a) t} unfolds for ever. */
    private static final int MOST_TYPES = 60;

    private static final int DEEPEST = 12;

    private final Map<Type, Domain> known = new HashMap<>();
    private final boolean withFunctions;

    /** The type has values that cannot be drawn or compared. The message is a noun phrase. */
    public static final class Untestable extends RuntimeException {
        Untestable(String what) {
            super(what);
        }
    }

    private Domains(boolean withFunctions) {
        this.withFunctions = withFunctions;
    }

    /** The tuples of a function's arguments; there is a tuple even for one. */
    public static Domain ofArguments(List<Type> types) {
        Domains domains = new Domains(true);
        return Domain.tuple(domains.all(types, 0));
    }

    public static Domain ofResult(Type type) {
        return new Domains(false).of(type, 0);
    }

    private List<Domain> all(List<Type> types, int depth) {
        return types.stream().map(type -> of(type, depth + 1)).toList();
    }

    private Domain of(Type written, int depth) {
        Type type = written.expanded();
        Domain found = known.get(type);
        if (found != null) {
            return found;
        }
        if (known.size() > MOST_TYPES || depth > DEEPEST) {
            throw new Untestable("too many nested types");
        }
        if (type instanceof Type.Tuple tuple) {
            return Domain.tuple(all(tuple.components(), depth));
        }
        if (type instanceof Type.Arrow arrow) {
            return function(arrow, depth);
        }
        return type instanceof Type.Named named ? named(named, depth) : Domain.Scalar.INT;
    }

    private Domain function(Type.Arrow arrow, int depth) {
        if (!withFunctions || !arrow.label().isEmpty()) {
            throw new Untestable("the function type `" + arrow + "` where values must be compared");
        }
        Domain entry = Domain.tuple(List.of(ofResult(arrow.parameter()), of(arrow.result(), depth + 1)));
        return new Domain.Sequence(Form.Plain.FUNCTION, entry);
    }

    private Domain named(Type.Named type, int depth) {
        Declaration declaration = type.declaration();
        return switch (declaration.isStandard() ? declaration.name() : "") {
            case "int" -> Domain.Scalar.INT;
            case "char" -> Domain.Scalar.CHAR;
            case "float" -> Domain.Scalar.FLOAT;
            case "string" -> Domain.Scalar.STRING;
            case "list" ->
                new Domain.Sequence(Form.Plain.LIST, of(type.arguments().get(0), depth + 1));
            case "array" ->
                new Domain.Sequence(Form.Plain.ARRAY, of(type.arguments().get(0), depth + 1));
            default -> declared(type, depth);
        };
    }

    private Domain declared(Type.Named type, int depth) {
        if (type.declaration().isAbstract()
                || (type.variants().isEmpty() && type.fields().isEmpty())) {
            throw new Untestable("the abstract type `" + type + "`");
        }
        Domain.Sum sum = new Domain.Sum();
        known.put(type, sum);
        for (Type.Variant variant : type.variants()) {
            sum.cases().add(new Domain.Case(new Form.Variant(variant.constructor()), all(variant.arguments(), depth)));
        }
        if (sum.cases().isEmpty()) {
            List<Type> fields = type.fields().stream().map(Type.Field::type).toList();
            sum.cases().add(new Domain.Case(new Form.Fields(type.declaration().shape()), all(fields, depth)));
        }
        return sum;
    }
}
