/** Creating a course, and its settings. */
@NullMarked
package grader.administration;

import org.jspecify.annotations.NullMarked;
