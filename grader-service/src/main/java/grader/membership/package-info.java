/** Who is in a course, and in what role: one person at a time, or a roster. */
@NullMarked
package grader.membership;

import org.jspecify.annotations.NullMarked;
