/** Where an exercise's program comes from: a file, a template or a generator. */
@NullMarked
package grader.grading.variant;

import org.jspecify.annotations.NullMarked;
