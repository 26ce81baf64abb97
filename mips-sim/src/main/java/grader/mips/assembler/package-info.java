/** Assembles MIPS32 user code as SPIM and MARS write it. */
@NullMarked
package grader.mips.assembler;

import org.jspecify.annotations.NullMarked;
