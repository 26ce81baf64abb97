/** The terms of imperative PCF, and their concrete syntax. */
@NullMarked
package grader.lang.pcf.syntax;

import org.jspecify.annotations.NullMarked;
