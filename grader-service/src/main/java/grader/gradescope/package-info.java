/** Gradescope's autograder zip, and the files that Gradescope gives it and takes from it. */
@NullMarked
package grader.gradescope;

import org.jspecify.annotations.NullMarked;
