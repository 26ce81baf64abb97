package grader.grading.trace;

import grader.lang.program.Datum;
import java.util.Map;

/** What one line of a trace of states says. A place that it leaves out has not changed. */
record StateLine(int number, Map<String, Datum> state) {}
