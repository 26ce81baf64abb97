/** Watches a machine run, and explains what only works by luck. */
@NullMarked
package grader.mips.check;

import org.jspecify.annotations.NullMarked;
