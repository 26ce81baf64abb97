/** The kind {@code heap}: the student draws memory as text, and it is compared with the program's as a graph. */
@NullMarked
package grader.grading.heap;

import org.jspecify.annotations.NullMarked;
