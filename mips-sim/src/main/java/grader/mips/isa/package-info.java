/** The MIPS32 instruction set and its calling convention. */
@NullMarked
package grader.mips.isa;

import org.jspecify.annotations.NullMarked;
