package grader.gradebook;

import grader.account.Account;
import grader.course.AssignedExercise;
import grader.course.AssignmentQuestion;
import grader.grading.Scale;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;

/** An instructor's score for one student on one exercise, whatever their answers, their lateness and later regrades. */
@Entity
public class ScoreOverride {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private AssignedExercise assignedExercise;

    private long accountId;
    private BigDecimal score;
    private BigDecimal outOf;
    private String reason;

    protected ScoreOverride() {}

    ScoreOverride(AssignmentQuestion question, Account student, BigDecimal score, String reason) {
        this.assignedExercise = question.assigned();
        this.accountId = student.id();
        this.score = score;
        this.outOf = question.points();
        this.reason = reason;
    }

    long accountId() {
        return accountId;
    }

    long assignedExerciseId() {
        return assignedExercise.id();
    }

    BigDecimal scoreOutOf(BigDecimal points) {
        return Scale.of(score, outOf, points).stripTrailingZeros();
    }

    /** For staff alone. */
    public String reason() {
        return reason;
    }
}
