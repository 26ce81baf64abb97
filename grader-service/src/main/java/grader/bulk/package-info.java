/** Grades a whole class from files, and writes grades, feedback and a report. */
@NullMarked
package grader.bulk;

import org.jspecify.annotations.NullMarked;
