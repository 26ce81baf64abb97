package grader.grading.signanalysis;

import grader.lang.source.Fault;
import java.util.List;
import java.util.Optional;

/** What was made of an answer, in the order of its text. */
record Reading(List<Claim> claims, List<Garbled> garbled) {
    /** A claim that could not be read, and the function that it starts with, if any. */
    record Garbled(Optional<String> function, Fault fault) {}
}
