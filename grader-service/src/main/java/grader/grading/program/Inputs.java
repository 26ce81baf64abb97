package grader.grading.program;

import grader.exercise.BrokenExercise;
import grader.exercise.Keys;
import grader.grading.state.DatumReader;
import grader.lang.program.Datum;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The arguments of the routine, in order: their names and their shapes. */
record Inputs(List<String> names, List<Shape> shapes) {
    static final String KEY = "inputs";

    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})(?:\\s*\\.\\.\\s*(-?\\d{1,9}))?");
    private static final int LONGEST_LIST = 100;
    private static final int MOST_VALUES = 1000;
    private static final int DEEPEST = 3;
    private static final int LONGEST_LITERAL = 9;

    static Inputs read(Keys keys) {
        Keys inputs = keys.mapping(KEY);
        List<Shape> shapes =
                inputs.names().stream().map(name -> shape(inputs, name, 0)).toList();
        if (shapes.stream().mapToLong(Inputs::mostValues).sum() > MOST_VALUES) {
            throw keys.broken(KEY, "allows more than " + MOST_VALUES + " values in one call; shorten the lists");
        }
        return new Inputs(inputs.names(), shapes);
    }

    /** The arguments that an author gives by name. */
    List<Datum> given(Keys values) {
        values.allowOnly(names);
        List<Datum> arguments = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            BrokenExercise misfit = values.broken(name, "is not of the form that `" + KEY + "` gives it");
            try {
                arguments.add(
                        shapes.get(i).fit(DatumReader.read(values.flow(name))).orElseThrow(() -> misfit));
            } catch (Fault unreadable) {
                throw misfit;
            }
        }
        return arguments;
    }

    /** At most so many different inputs, the same for the same seed and texts. */
    List<List<Datum>> draw(int count, long seed, String... programs) {
        List<Long> literals = literalsOf(programs);
        Random random = new Random(seed);
        Set<List<Datum>> inputs = new LinkedHashSet<>();
        for (int tries = 0; tries < 3 * count && inputs.size() < count; tries++) {
            Numbers numbers = new Numbers(random, literals);
            inputs.add(shapes.stream().map(shape -> shape.draw(numbers)).toList());
        }
        return List.copyOf(inputs);
    }

    /** Inputs in which one integer lies where the programs' literals may make them branch. */
    List<List<Datum>> atThresholds(String... programs) {
        List<Long> literals = literalsOf(programs);
        Random random = new Random(0);
        List<List<Datum>> inputs = new ArrayList<>();
        for (long threshold : Numbers.thresholds(literals)) {
            for (int i = 0; i < shapes.size(); i++) {
                if (shapes.get(i) instanceof Shape.Range range && range.holds(threshold)) {
                    Numbers numbers = new Numbers(random, literals);
                    List<Datum> input = new ArrayList<>(
                            shapes.stream().map(shape -> shape.draw(numbers)).toList());
                    input.set(i, Datum.of(threshold));
                    inputs.add(input);
                }
            }
        }
        return inputs;
    }

    List<List<Datum>> simpler(List<Datum> arguments) {
        List<List<Datum>> simpler = new ArrayList<>(simplerTogether(arguments));
        simpler.addAll(Shape.eachSimpler(arguments, shapes::get));
        return simpler;
    }

    /** A failure may need two arguments to be equal, or one apart, so all the integers also move by the same amount. */
    private List<List<Datum>> simplerTogether(List<Datum> arguments) {
        List<Integer> integers = IntStream.range(0, shapes.size())
                .filter(i -> shapes.get(i) instanceof Shape.Range)
                .boxed()
                .toList();
        if (integers.size() < 2) {
            return List.of();
        }
        List<List<Datum>> moved = new ArrayList<>();
        for (long gap = numberAt(arguments, integers.get(0)); gap != 0; gap /= 2) {
            List<Datum> input = new ArrayList<>(arguments);
            for (int i : integers) {
                long number = numberAt(arguments, i);
                boolean nearer =
                        Math.abs(number - gap) < Math.abs(number) && ((Shape.Range) shapes.get(i)).holds(number - gap);
                input.set(i, Datum.of(nearer ? number - gap : number));
            }
            if (!input.equals(arguments)) {
                moved.add(input);
            }
        }
        return moved;
    }

    private static long numberAt(List<Datum> arguments, int index) {
        return ((Datum.Int) arguments.get(index)).value().longValue();
    }

    /** As in {@code a = [2, 1], n = 0}. */
    String show(List<Datum> arguments) {
        return Excerpt.of(IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + " = " + arguments.get(i).show())
                .collect(Collectors.joining(", ")));
    }

    private static List<Long> literalsOf(String... programs) {
        Set<Long> literals = new TreeSet<>(Set.of(0L));
        for (String program : programs) {
            for (Tokens tokens = Lexer.read(program); !tokens.atEnd(); tokens.next()) {
                Token token = tokens.peek();
                if (token.kind() == Token.Kind.NUMBER && token.text().length() <= LONGEST_LITERAL) {
                    long magnitude = Long.parseLong(token.text());
                    literals.add(tokens.peek(-1).is("-") && !token.spaced() ? -magnitude : magnitude);
                }
            }
        }
        return List.copyOf(literals);
    }

    private static Shape shape(Keys keys, String key, int depth) {
        if (!keys.isMapping(key)) {
            return keys.text(key).equals("bool") ? new Shape.Truth() : range(keys, key);
        }
        if (depth == DEEPEST) {
            throw keys.broken(key, "nests more than " + DEEPEST + " deep");
        }
        Keys fields = keys.mapping(key);
        if (fields.has("ref")) {
            fields.allowOnly(Set.of("ref"));
            return new Shape.ReferenceTo(shape(fields, "ref", depth + 1));
        }
        fields.allowOnly(Set.of("list", "length", "sorted", "ref"));
        Shape item = shape(fields, "list", depth + 1);
        Shape.Range length = range(fields, "length");
        if (length.least() < 0 || length.most() > LONGEST_LIST) {
            throw fields.broken("length", "must lie within 0.." + LONGEST_LIST);
        }
        if (fields.flag("sorted") && !(item instanceof Shape.Range)) {
            throw fields.broken("sorted", "only goes with a list of integers");
        }
        return new Shape.ListOf(item, length, fields.flag("sorted"));
    }

    private static Shape.Range range(Keys keys, String key) {
        Matcher range = RANGE.matcher(keys.text(key));
        if (!range.matches()) {
            throw keys.broken(
                    key, "must be a range such as -9..9, of at most nine digits, not `" + keys.text(key) + "`");
        }
        int least = Integer.parseInt(range.group(1));
        int most = range.group(2) == null ? least : Integer.parseInt(range.group(2));
        if (least > most) {
            throw keys.broken(key, "is an empty range");
        }
        return new Shape.Range(least, most);
    }

    private static long mostValues(Shape shape) {
        if (shape instanceof Shape.ListOf list) {
            return list.length().most() * mostValues(list.item());
        }
        return shape instanceof Shape.ReferenceTo reference ? mostValues(reference.content()) : 1;
    }
}
