/** The kind {@code mips-routine}: a routine is run between a caller and callees that do the worst they may. */
@NullMarked
package grader.grading.routine;

import org.jspecify.annotations.NullMarked;
