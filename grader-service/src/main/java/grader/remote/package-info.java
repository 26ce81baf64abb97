/** The command line's client of a running service. */
@NullMarked
package grader.remote;

import org.jspecify.annotations.NullMarked;
