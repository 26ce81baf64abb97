package grader.grading.program;

import grader.lang.program.Datum;
import java.util.List;

/** An input, and what the reference does with it. */
record Example(List<Datum> arguments, Trial expected) {}
