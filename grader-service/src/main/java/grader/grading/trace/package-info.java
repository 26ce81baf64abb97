/** The kind {@code trace}: each step of an evaluation, judged from the student's own previous one. */
@NullMarked
package grader.grading.trace;

import org.jspecify.annotations.NullMarked;
