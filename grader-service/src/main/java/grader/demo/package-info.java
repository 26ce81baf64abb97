/** The course and accounts that {@code serve --demo} makes. */
@NullMarked
package grader.demo;

import org.jspecify.annotations.NullMarked;
