/** The kind {@code sign-table}: the student gives an operator's table on signs. */
@NullMarked
package grader.grading.signtable;

import org.jspecify.annotations.NullMarked;
