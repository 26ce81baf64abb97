/** Answers: receiving them, grading them as jobs, and showing them with their results. */
@NullMarked
package grader.submission;

import org.jspecify.annotations.NullMarked;
