/** The kind {@code rules}: the student writes inference rules, which are judged by what they derive. */
@NullMarked
package grader.grading.rules;

import org.jspecify.annotations.NullMarked;
