/** Mutually recursive functions of one integer: syntax, evaluation, and the analyses of their signs. */
@NullMarked
package grader.lang.sign;

import org.jspecify.annotations.NullMarked;
