/** Courses, who is enrolled in them, and their assignments. */
@NullMarked
package grader.course;

import org.jspecify.annotations.NullMarked;
