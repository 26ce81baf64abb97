package grader.grading.ocaml.answer;

import static java.util.stream.Collectors.toMap;

import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The type that a function must have. It is tested with {@code int} for each type variable.
 *
 * @param written as the author wrote it
 * @param result for a table, the list of its entries
 * @param observed for a function that returns {@code ()}, the arguments whose final state stands for its result
 */
public record Signature(String written, List<Type> parameters, Type result, boolean table, List<Integer> observed) {
    private static final Pattern TABLE = Pattern.compile("\\(([^(),]+|\\([^()]+\\)),([^,]+)\\)\\s*table\\s*$");

    /** Throws a {@link Fault} for a text that is no type. */
    public static Signature read(String written, Scope scope) {
        Matcher table = TABLE.matcher(written);
        boolean isTable = table.find();
        Type rest = scope.type(isTable ? table.replaceFirst("(($1) * ($2)) list") : written);
        List<Type> parameters = new ArrayList<>();
        while (rest.expanded() instanceof Type.Arrow arrow && arrow.label().isEmpty()) {
            parameters.add(arrow.parameter());
            rest = arrow.result();
        }
        List<Integer> observed = rest.expanded().equals(scope.type("unit"))
                ? IntStream.range(0, parameters.size())
                        .filter(at -> !(parameters.get(at).expanded() instanceof Type.Arrow))
                        .boxed()
                        .toList()
                : List.of();
        return new Signature(written, List.copyOf(parameters), rest, isTable, observed);
    }

    public static Type arrows(List<Type> parameters, Type result) {
        Type type = result;
        for (int at = parameters.size() - 1; at >= 0; at--) {
            type = new Type.Arrow("", parameters.get(at), type);
        }
        return type;
    }

    public static Type tuple(List<Type> components) {
        return components.size() == 1 ? components.get(0) : new Type.Tuple(components);
    }

    public static Type listOf(Type element, Scope scope) {
        Type list = scope.type("'a list");
        return list.substitute(Map.of(list.variables().get(0), element));
    }

    public static Type onIntegers(Type type, Scope scope) {
        Type integer = scope.type("int");
        return type.substitute(type.variables().stream().distinct().collect(toMap(each -> each, each -> integer)));
    }

    /** The names of the parameters in the code that the grader writes. */
    public List<String> names() {
        return IntStream.range(0, parameters.size())
                .mapToObj(at -> "grader_" + at)
                .toList();
    }

    /** The type of what is judged after a call. */
    public Type observation() {
        return observed.isEmpty()
                ? result
                : tuple(observed.stream().map(parameters::get).toList());
    }

    /** The type of a table's keys. */
    public Type key() {
        Type entry = ((Type.Named) result).arguments().get(0);
        return ((Type.Tuple) entry).components().get(0);
    }

    /** The type of the function that the grader calls. For a table it takes the keys first. */
    Type called(Scope scope) {
        Type type = arrows(parameters, observation());
        return table ? new Type.Arrow("", listOf(key(), scope), type) : type;
    }
}
