package grader.lang.sign;

import grader.lang.source.Excerpt;
import java.math.BigInteger;

/** A call that was run, with the result that refutes a claim. */
public record Counterexample(String function, BigInteger argument, BigInteger result) {
    /** As in {@code f(0) = -1}. */
    public String show() {
        return Excerpt.of(function) + "(" + Excerpt.of(argument) + ") = " + Excerpt.of(result);
    }
}
