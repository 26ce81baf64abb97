/** CSV and xlsx files, as spreadsheets and learning management systems save them. */
@NullMarked
package grader.sheet;

import org.jspecify.annotations.NullMarked;
