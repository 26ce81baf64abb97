/** The kind {@code sign-analysis}: the student gives the sign of each function of a program. */
@NullMarked
package grader.grading.signanalysis;

import org.jspecify.annotations.NullMarked;
