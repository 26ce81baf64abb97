/** The search for derivations. */
@NullMarked
package grader.lang.rules.proof;

import org.jspecify.annotations.NullMarked;
