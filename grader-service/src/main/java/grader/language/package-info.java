/** The languages that commands and exercises can name. */
@NullMarked
package grader.language;

import org.jspecify.annotations.NullMarked;
