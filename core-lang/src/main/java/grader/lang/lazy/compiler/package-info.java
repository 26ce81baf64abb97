/** From a strict program with explicit thunks to MIPS, with the blocks and conventions of the paper. */
@NullMarked
package grader.lang.lazy.compiler;

import org.jspecify.annotations.NullMarked;
