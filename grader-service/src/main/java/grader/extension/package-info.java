/** Later times, extra minutes and extra attempts, which instructors grant to one student. */
@NullMarked
package grader.extension;

import org.jspecify.annotations.NullMarked;
