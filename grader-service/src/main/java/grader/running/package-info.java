/** What {@code grader run} and the playground share. */
@NullMarked
package grader.running;

import org.jspecify.annotations.NullMarked;
