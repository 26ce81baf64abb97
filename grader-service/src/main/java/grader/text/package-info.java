/** Text as people save and type it. */
@NullMarked
package grader.text;

import org.jspecify.annotations.NullMarked;
