package grader.grading.ocaml.data;

import grader.lang.ocaml.core.Literal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The values of the types that have no parts. */
final class Scalars {
    private static final List<String> STRINGS = List.of("", "a", "b", "ab", "ba", "aa", "abc", "a b", "A");
    private static final String CHARACTERS = "abcA 0z";
    private static final int RARELY = 12;
    private static final int LARGE = 1000;

    private Scalars() {}

    /** The simplest value has rank 0. */
    static Optional<Specimen> ofRank(Domain.Scalar domain, int rank) {
        long number = rank % 2 == 1 ? (rank + 1) / 2 : -(rank / 2);
        Literal literal = switch (domain) {
            case INT -> new Literal.Int(number);
            case FLOAT -> new Literal.Real((double) number);
            case CHAR -> rank < CHARACTERS.length() ? new Literal.Char(CHARACTERS.charAt(rank)) : null;
            case STRING -> rank < STRINGS.size() ? new Literal.Str(STRINGS.get(rank)) : null;
        };
        return Optional.ofNullable(literal).map(Specimen.Atom::new);
    }

    /** Mostly from a narrow range, so that values meet again in a list or in a table. */
    static Specimen draw(Domain.Scalar domain, int size, Random random) {
        int bound = random.nextInt(RARELY) == 0 ? LARGE : 1 + random.nextInt(3 + size);
        long number = random.nextInt(-bound, bound + 1);
        return new Specimen.Atom(
                switch (domain) {
                    case INT -> new Literal.Int(number);
                    // Quarters add up exactly in any order.
                    case FLOAT -> new Literal.Real((double) number / 4);
                    case CHAR -> new Literal.Char(character(random));
                    case STRING -> new Literal.Str(string(random.nextInt(3 + size), random));
                });
    }

    static List<Literal> simpler(Literal literal) {
        Stream<Literal> candidates;
        if (literal instanceof Literal.Int integer) {
            candidates = nearerZero(integer.value()).mapToObj(Literal.Int::new);
        } else if (literal instanceof Literal.Real real) {
            long whole = (long) real.value();
            candidates = LongStream.concat(nearerZero(whole), LongStream.of(whole))
                    .mapToObj(number -> new Literal.Real((double) number));
        } else if (literal instanceof Literal.Str string) {
            String bytes = string.bytes();
            candidates = IntStream.range(0, bytes.length())
                    .mapToObj(at -> new Literal.Str(bytes.substring(0, at) + bytes.substring(at + 1)));
        } else {
            candidates = Stream.of(new Literal.Char('a'));
        }
        return candidates.filter(each -> !each.equals(literal)).distinct().toList();
    }

    private static LongStream nearerZero(long number) {
        return number == 0
                ? LongStream.empty()
                : LongStream.of(0, Math.abs(number), number / 2, number - Long.signum(number));
    }

    private static char character(Random random) {
        return CHARACTERS.charAt(random.nextInt(random.nextBoolean() ? 2 : CHARACTERS.length()));
    }

    private static String string(int length, Random random) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(character(random));
        }
        return text.toString();
    }
}
