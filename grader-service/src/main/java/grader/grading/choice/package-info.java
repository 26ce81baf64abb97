/** The kind {@code choice}: one or several of some options, against a key. */
@NullMarked
package grader.grading.choice;

import org.jspecify.annotations.NullMarked;
