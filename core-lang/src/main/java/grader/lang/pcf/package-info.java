/** Imperative PCF: PCF with references, after Luc Maranget's course. */
@NullMarked
package grader.lang.pcf;

import org.jspecify.annotations.NullMarked;
