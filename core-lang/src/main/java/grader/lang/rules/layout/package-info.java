/** How rules are laid out in a text: exactly in a system's file, and freely in a student's answer. */
@NullMarked
package grader.lang.rules.layout;

import org.jspecify.annotations.NullMarked;
