/** Setting assignments: their exercises, their rules, and the release of their results. */
@NullMarked
package grader.assignment;

import org.jspecify.annotations.NullMarked;
