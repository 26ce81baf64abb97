/** The kind {@code derivation}: a tree of judgements, written as an outline and judged node by node. */
@NullMarked
package grader.grading.derivation;

import org.jspecify.annotations.NullMarked;
