/** The record of who changed what in a course. */
@NullMarked
package grader.audit;

import org.jspecify.annotations.NullMarked;
