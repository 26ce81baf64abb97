/** Scores on an assignment: a student's own, and the class's for its staff. */
@NullMarked
package grader.gradebook;

import org.jspecify.annotations.NullMarked;
