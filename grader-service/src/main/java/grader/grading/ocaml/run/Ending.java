package grader.grading.ocaml.run;

import grader.grading.ocaml.data.Specimen;
import grader.lang.source.Fault;

/** How a call ended. */
public sealed interface Ending {
    /** With a value. */
    record Returned(Specimen value) implements Ending {}

    /**
     * With an exception.
     *
     * @param shown the exception with its arguments
     */
    record Raised(String name, String shown) implements Ending {}

    /** At a limit. */
    record Stopped(Fault limit) implements Ending {}
}
