/** What the kinds on signs share: reading a sign as students spell it, and the credit that a true one earns. */
@NullMarked
package grader.grading.signtext;

import org.jspecify.annotations.NullMarked;
