/** Who handed in what: the layouts of LMS downloads, and sheets of form answers. */
@NullMarked
package grader.handin;

import org.jspecify.annotations.NullMarked;
