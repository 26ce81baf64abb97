package grader.grading.ocaml.suite;

import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Ending;
import java.util.List;
import java.util.Optional;

/**
 * An input that meets the precondition.
 *
 * @param input the tuple of the arguments
 * @param arguments what the grader passes: the same, after the keys when the result is a table
 * @param expected what the reference does, if there is one
 * @param steps the work that the reference took
 */
public record Example(Specimen input, List<Specimen> arguments, Optional<Ending> expected, long steps) {}
