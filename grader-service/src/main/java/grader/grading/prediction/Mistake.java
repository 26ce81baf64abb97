package grader.grading.prediction;

/** The ways in which a prediction goes wrong. */
enum Mistake {
    /** It would be right under another strategy. */
    OTHER_STRATEGY,
    WRONG_PREDICTION,
    MISSING,
    SEVERAL_ANSWERS
}
