/** What the kinds on inference rules share: finding the system that an exercise names. */
@NullMarked
package grader.grading.systems;

import org.jspecify.annotations.NullMarked;
