/** What a kind of exercise implements, and what it is given. */
@NullMarked
package grader.grading.kind;

import org.jspecify.annotations.NullMarked;
