/** What the assembler makes and the machine runs. */
@NullMarked
package grader.mips.image;

import org.jspecify.annotations.NullMarked;
