/** Grades stored answers again, after showing whose score would change. */
@NullMarked
package grader.regrade;

import org.jspecify.annotations.NullMarked;
