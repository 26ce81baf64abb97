package grader.course;

import grader.catalog.ExerciseVersion;
import java.math.BigDecimal;

/** An exercise of an assignment, in the version that is current. */
public record AssignmentQuestion(AssignedExercise assigned, ExerciseVersion version) {
    /** The assignment's for it, or else its own. */
    public BigDecimal points() {
        return assigned.pointsFor(version);
    }
}
