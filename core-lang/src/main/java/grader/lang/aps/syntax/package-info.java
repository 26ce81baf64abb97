/** The text of APS programs: trees, parser, printer and the scope of names. */
@NullMarked
package grader.lang.aps.syntax;

import org.jspecify.annotations.NullMarked;
