package grader.grading.ocaml.suite;

import static java.util.stream.Collectors.joining;

import grader.grading.ocaml.answer.Signature;
import grader.grading.ocaml.data.Domain;
import grader.grading.ocaml.data.Notation;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Callable;
import java.util.Optional;

/**
 * What the author's code says of one function.
 *
 * @param inputs the tuples of its arguments
 * @param keys the keys at which a table is read
 */
public record Subject(
        String name,
        Signature signature,
        Domain inputs,
        Optional<Callable> reference,
        Optional<Callable> precondition,
        Optional<Callable> keys) {
    /** The call as a student would type it. */
    public static String call(String function, Specimen input) {
        return input.parts().stream().map(Notation::argument).collect(joining(" ", function + " ", ""));
    }
}
