/** Class lists: who is in a sheet, and which of them a name or an id means. */
@NullMarked
package grader.roster;

import org.jspecify.annotations.NullMarked;
