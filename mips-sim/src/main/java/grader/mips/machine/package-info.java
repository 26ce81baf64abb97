/** Runs assembled programs under exact, counted limits. A program reaches nothing of the host but its console. */
@NullMarked
package grader.mips.machine;

import org.jspecify.annotations.NullMarked;
