/** Runs well-typed APS programs: names become slots of a frame, and calls wait on a stack of our own. */
@NullMarked
package grader.lang.aps.machine;

import org.jspecify.annotations.NullMarked;
