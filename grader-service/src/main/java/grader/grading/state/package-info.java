/** Reads values and states of memory as students write them, for every kind and language that asks for such. */
@NullMarked
package grader.grading.state;

import org.jspecify.annotations.NullMarked;
