package grader.grading.signanalysis;

import grader.lang.sign.Sign;
import grader.lang.source.Fault;
import java.util.List;
import java.util.Optional;

/** What was made of an answer, in the order of its text. */
record Reading(List<Claim> claims, List<Garbled> garbled, List<Mention> mentions) {
    /**
     * A sign that stands near a function in text that is no claim.
     *
     * @param offered whether it seems to be said of the function, unlike the signs in "Zero - Pos"
     */
    record Mention(String function, Sign sign, int line, boolean offered) {}

    /** A claim that could not be read, and the function that it starts with, if any. */
    record Garbled(Optional<String> function, Fault fault) {}
}
