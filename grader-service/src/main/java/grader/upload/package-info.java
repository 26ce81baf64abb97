/** Takes a class's answers from an archive or a sheet, as the command line reads them, and stores them as submissions. */
@NullMarked
package grader.upload;

import org.jspecify.annotations.NullMarked;
