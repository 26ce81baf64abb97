/** The kind {@code prediction}: what a program prints, returns or is typed as, or that it fails or loops. */
@NullMarked
package grader.grading.prediction;

import org.jspecify.annotations.NullMarked;
