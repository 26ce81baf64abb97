/** The page and the route where anyone who is signed in runs a program and steps through it. */
@NullMarked
package grader.playground;

import org.jspecify.annotations.NullMarked;
