/** When a student may read and answer an assignment, and what they may see of their results. */
@NullMarked
package grader.schedule;

import org.jspecify.annotations.NullMarked;
