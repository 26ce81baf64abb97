/** One-time links that let a person into an account, and who may hand one out. */
@NullMarked
package grader.invitation;

import org.jspecify.annotations.NullMarked;
