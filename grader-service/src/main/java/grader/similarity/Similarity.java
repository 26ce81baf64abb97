package grader.similarity;

import grader.grading.Exercise;
import java.util.List;

/** Compares the answers of a class. */
public final class Similarity {
    private Similarity() {}

    /** The flagged pairs, best first. */
    public static List<SimilarPair> among(Exercise exercise, List<Work> works) {
        return List.of();
    }
}
