/** From an exercise and an answer to a result. The command line and the service both call {@link grader.grading.Task}. */
@NullMarked
package grader.grading;

import org.jspecify.annotations.NullMarked;
