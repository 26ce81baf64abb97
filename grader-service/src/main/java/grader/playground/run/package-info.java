/** Runs a program under small counted limits and records its first steps. It knows nothing of the service. */
@NullMarked
package grader.playground.run;

import org.jspecify.annotations.NullMarked;
