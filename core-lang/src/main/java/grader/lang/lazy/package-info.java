/** Lazy mini-ML, from part 2 of the ENS exam of January 2012. */
@NullMarked
package grader.lang.lazy;

import org.jspecify.annotations.NullMarked;
