/** Terms over a grammar that is itself data: how they are read, printed and substituted in. */
@NullMarked
package grader.lang.rules.syntax;

import org.jspecify.annotations.NullMarked;
