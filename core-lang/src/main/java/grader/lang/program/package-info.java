/** The small interfaces that a language implements, and against which commands and exercise kinds are written. */
@NullMarked
package grader.lang.program;

import org.jspecify.annotations.NullMarked;
