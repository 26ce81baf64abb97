/** Expressions with first-order functions: syntax, typing, evaluation, and compilation to the stack machines. */
@NullMarked
package grader.lang.expr;

import org.jspecify.annotations.NullMarked;
