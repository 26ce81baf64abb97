/** Finds answers that share more than chance explains. It never changes a score. */
@NullMarked
package grader.similarity;

import org.jspecify.annotations.NullMarked;
