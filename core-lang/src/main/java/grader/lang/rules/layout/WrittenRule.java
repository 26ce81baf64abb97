package grader.lang.rules.layout;

import grader.lang.rules.syntax.Rule;

/**
 * A rule as a student wrote it.
 *
 * @param doubtful whether words beside it were left out that may be part of it
 */
public record WrittenRule(Rule rule, boolean doubtful) {}
