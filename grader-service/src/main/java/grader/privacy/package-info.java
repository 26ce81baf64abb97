/** Exporting and erasing what a course holds on one person. */
@NullMarked
package grader.privacy;

import org.jspecify.annotations.NullMarked;
