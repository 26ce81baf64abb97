/** The kind {@code essay}: prose that a person marks with a rubric. */
@NullMarked
package grader.grading.essay;

import org.jspecify.annotations.NullMarked;
