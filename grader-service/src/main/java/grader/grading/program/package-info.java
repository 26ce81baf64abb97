/** The kind {@code program}: a routine in a course language, tested against the author's own. */
@NullMarked
package grader.grading.program;

import org.jspecify.annotations.NullMarked;
