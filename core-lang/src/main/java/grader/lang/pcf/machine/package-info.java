/** The evaluator of imperative PCF, and the views that it gives of the world. */
@NullMarked
package grader.lang.pcf.machine;

import org.jspecify.annotations.NullMarked;
