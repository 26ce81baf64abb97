/** Marking by hand: the queue, marks with rubrics, and students' requests for a second look. */
@NullMarked
package grader.marking;

import org.jspecify.annotations.NullMarked;
