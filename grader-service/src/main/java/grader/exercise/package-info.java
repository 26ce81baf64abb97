/** Reads exercise folders and their YAML files. What the keys mean is up to grading. */
@NullMarked
package grader.exercise;

import org.jspecify.annotations.NullMarked;
