/** Where a student works on an exercise: its page, the syntax check, other variants and the solution. */
@NullMarked
package grader.answering;

import org.jspecify.annotations.NullMarked;
