/** The kind {@code witness}: the student writes a program that has a stated property. */
@NullMarked
package grader.grading.witness;

import org.jspecify.annotations.NullMarked;
