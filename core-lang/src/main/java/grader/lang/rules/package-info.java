/** Systems of inference rules, read from a text that gives their syntax too. */
@NullMarked
package grader.lang.rules;

import org.jspecify.annotations.NullMarked;
