package grader.grading.heap;

import grader.lang.program.Datum;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.List;

/** A value as it stands in the answer, before names are looked up. */
sealed interface Written {
    /** What can only be content. */
    record Content(Datum datum) implements Written {}

    /** A bare number, which a student may also mean as an address. */
    record Numeral(BigInteger value, Position at) implements Written {}

    /** An address, or a mere word such as {@code code} if nothing is drawn there. */
    record Name(Address address) implements Written {}

    /**
     * The text of a function, which is not compared.
     *
     * @param mentions the names that it uses and does not bind, in order
     */
    record Code(String text, List<Address> mentions, Position at) implements Written {}

    /** A block that is drawn in place. */
    record Block(List<Written> cells, Position at) implements Written {}
}
