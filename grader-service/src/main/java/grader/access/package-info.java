/** Applies each route's rule, and hands it the course, assignment and exercise that its path names. */
@NullMarked
package grader.access;

import org.jspecify.annotations.NullMarked;
