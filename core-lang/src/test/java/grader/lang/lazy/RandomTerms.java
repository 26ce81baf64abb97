package grader.lang.lazy;

import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded terms over few names, so that shadowing and capture are common. */
final class RandomTerms {
    private static final List<String> NAMES = List.of("x", "y", "z", "x'");
    private static final Position AT = Position.START;

    private final Random random;

    RandomTerms(long seed) {
        this.random = new Random(seed);
    }

    /** Any term: it may be open, and ill-typed. */
    Term open(int depth) {
        return term(depth, NAMES);
    }

    /** A closed term, most often of type int. */
    Term closed(int depth) {
        return term(depth, List.of());
    }

    private Term term(int depth, List<String> scope) {
        if (depth == 0) {
            return leaf(scope);
        }
        String x = pick(NAMES);
        String y = pick(NAMES);
        int below = depth - 1;
        return switch (random.nextInt(13)) {
            case 0 -> leaf(scope);
            case 1 -> new Term.Fun(x, term(below, with(scope, x)), AT);
            case 2 -> apply(term(below, scope), term(below, scope));
            case 3 -> apply(new Term.Fun(x, term(below, with(scope, x)), AT), term(below, scope));
            case 4, 5 -> new Term.Let(x, term(below, scope), term(below, with(scope, x)), AT);
            case 6 -> new Term.LetRec(x, term(below, with(scope, x)), term(below, with(scope, x)), AT);
            case 7 -> new Term.Match(list(below, scope), term(below, scope), x, y, term(below, with(scope, x, y)), AT);
            case 8 -> call(Primitive.IFZ, below, scope);
            case 9 -> call(Primitive.AFFICHE, below, scope);
            default -> call(pick(List.of(Primitive.values())), below, scope);
        };
    }

    private Term list(int depth, List<String> scope) {
        return switch (random.nextInt(4)) {
            case 0 -> new Term.Prim(Primitive.NIL, AT);
            case 1 -> term(depth, scope);
            default -> call(Primitive.CONS, depth, scope);
        };
    }

    private Term call(Primitive primitive, int depth, List<String> scope) {
        Term call = new Term.Prim(primitive, AT);
        int arguments = random.nextInt(10) == 0 ? random.nextInt(4) : primitive.arity();
        for (int i = 0; i < arguments; i++) {
            call = apply(call, term(depth, scope));
        }
        return call;
    }

    /** A negative literal that is applied has no written form: {@code (-3) 4} is a subtraction. */
    private static Term apply(Term function, Term argument) {
        return new Term.App(
                function instanceof Term.Num num ? new Term.Num(num.value().abs(), AT) : function, argument);
    }

    private Term leaf(List<String> scope) {
        return scope.isEmpty() || random.nextBoolean()
                ? new Term.Num(BigInteger.valueOf(random.nextInt(7) - 2L), AT)
                : new Term.Var(pick(scope), AT);
    }

    private static List<String> with(List<String> scope, String... names) {
        return Stream.concat(scope.stream(), Stream.of(names)).toList();
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
