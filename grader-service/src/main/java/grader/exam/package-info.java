/** Exams: lists of exercises, and the marking of a whole script. */
@NullMarked
package grader.exam;

import org.jspecify.annotations.NullMarked;
