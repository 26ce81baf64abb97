/** The kind {@code mips-program}: a whole MIPS program, judged by what it prints for each input. */
@NullMarked
package grader.grading.mipsprogram;

import org.jspecify.annotations.NullMarked;
