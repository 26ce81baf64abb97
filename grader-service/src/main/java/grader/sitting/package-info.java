/** A student's time in an assignment: its page, and an exam from the access code to the hand-in. */
@NullMarked
package grader.sitting;

import org.jspecify.annotations.NullMarked;
