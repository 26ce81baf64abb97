package grader.grading.ocaml.answer;

import grader.lang.ocaml.typing.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which a function may take the arguments that were asked for. */
final class Spellings {
    private static final int MOST_REORDERED = 4;

    /**
     * One way.
     *
     * @param parameters the types that the function must then take
     * @param before code that takes an argument apart, or nothing
     * @param arguments what follows the function's name
     */
    record Spelling(List<Type> parameters, String before, String arguments) {
        String call(String function) {
            return "(" + before + function + " " + arguments + ")";
        }
    }

    private Spellings() {}

    /** Curried as asked, then tupled, then in other orders. */
    static List<Spelling> of(Signature signature) {
        List<Spelling> spellings = new ArrayList<>();
        List<Integer> asked =
                IntStream.range(0, signature.parameters().size()).boxed().toList();
        for (List<Integer> order : asked.size() > MOST_REORDERED ? List.of(asked) : orders(asked)) {
            List<Type> types = order.stream().map(signature.parameters()::get).toList();
            List<String> names = order.stream().map(signature.names()::get).toList();
            spellings.add(new Spelling(types, "", String.join(" ", names)));
            if (types.size() > 1) {
                spellings.add(new Spelling(List.of(new Type.Tuple(types)), "", "(" + String.join(", ", names) + ")"));
            }
        }
        if (asked.size() == 1 && signature.parameters().get(0).expanded() instanceof Type.Tuple tuple) {
            List<String> names = IntStream.range(0, tuple.components().size())
                    .mapToObj(at -> "grader_part" + at)
                    .toList();
            String before = "let (" + String.join(", ", names) + ") = "
                    + signature.names().get(0) + " in ";
            spellings.add(new Spelling(tuple.components(), before, String.join(" ", names)));
        }
        return spellings;
    }

    private static List<List<Integer>> orders(List<Integer> items) {
        if (items.size() <= 1) {
            return List.of(items);
        }
        List<List<Integer>> orders = new ArrayList<>();
        for (Integer first : items) {
            for (List<Integer> rest :
                    orders(items.stream().filter(item -> !item.equals(first)).toList())) {
                orders.add(Stream.concat(Stream.of(first), rest.stream()).toList());
            }
        }
        return orders;
    }
}
