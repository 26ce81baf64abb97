package grader.grading.routine;

/** How the grader treats a routine. */
enum Temper {
    /** It overwrites all that it may, and stops at the first breach of the convention. */
    HOSTILE,
    /** It also doubts what the routine keeps across its own calls, to find why a scenario failed. */
    SUSPICIOUS,

    /** It does neither, to see whether a routine that breaks the convention computes the right thing all the same. */
    GENTLE
}
