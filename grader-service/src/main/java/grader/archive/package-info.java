/** Reads folders and archives into memory, within limits. Nothing is unpacked to disk. */
@NullMarked
package grader.archive;

import org.jspecify.annotations.NullMarked;
