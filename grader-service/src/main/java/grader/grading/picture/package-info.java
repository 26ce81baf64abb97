/** Writes the SVG pictures that go with feedback. */
@NullMarked
package grader.grading.picture;

import org.jspecify.annotations.NullMarked;
