package grader.grading.program;

import grader.lang.program.Routine;
import grader.lang.source.Fault;

/** What came of one call. */
sealed interface Trial {
    record Done(Routine.Outcome outcome) implements Trial {}

    record Stopped(Fault fault) implements Trial {}
}
