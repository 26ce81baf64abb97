/** What the kinds that run MIPS code share. */
@NullMarked
package grader.grading.mips;

import org.jspecify.annotations.NullMarked;
