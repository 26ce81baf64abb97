/** The commands. Only {@code serve} starts Spring. */
@NullMarked
package grader.cli;

import org.jspecify.annotations.NullMarked;
