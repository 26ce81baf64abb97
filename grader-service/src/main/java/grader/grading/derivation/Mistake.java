package grader.grading.derivation;

/** What can be wrong with a derivation. */
enum Mistake {
    ANOTHER_GOAL,
    GOAL_ONLY,
    MISSING_PREMISE,
    EXTRA_PREMISE,
    MISPLACED,
    WRONG_TERM,
    WRONG_ENVIRONMENT,
    HIDDEN_ENVIRONMENT,
    WRONG_RESULT,
    PREMISE_MISMATCH,
    SIDE_CONDITION,
    NO_RULE,
    WRONG_RULE_NAME,
    SKIPPED_NODES
}
