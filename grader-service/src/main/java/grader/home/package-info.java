/** The pages that lead to assignments: all one's courses, and one course. */
@NullMarked
package grader.home;

import org.jspecify.annotations.NullMarked;
