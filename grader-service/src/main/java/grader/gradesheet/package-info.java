/** Fills in the grade sheet that an LMS exports, so that the LMS takes it back. */
@NullMarked
package grader.gradesheet;

import org.jspecify.annotations.NullMarked;
