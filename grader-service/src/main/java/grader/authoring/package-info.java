/** A course's own exercises: uploading, editing, verifying and previewing them. */
@NullMarked
package grader.authoring;

import org.jspecify.annotations.NullMarked;
