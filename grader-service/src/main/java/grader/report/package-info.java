/** Statistics on a class's results, and the HTML that shows them and a student's feedback. */
@NullMarked
package grader.report;

import org.jspecify.annotations.NullMarked;
