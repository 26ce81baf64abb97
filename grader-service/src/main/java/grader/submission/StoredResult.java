package grader.submission;

import grader.catalog.ExerciseVersion;
import grader.grading.Result;
import grader.grading.ResultJson;
import grader.grading.Status;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A result of a submission. Rows are only ever added; the one with the highest revision counts. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
@Immutable
@Table(name = "result")
class StoredResult {
    private static final int FIRST_REVISION = 1;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID submissionId;
    private int revision;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private ExerciseVersion exerciseVersion;

    // Copied from the detail, so that the database can work out a class's scores.
    @Enumerated(EnumType.STRING)
    private Status status;

    private BigDecimal score;

    private String detail;
    private Instant gradedAt;

    protected StoredResult() {}

    /** The first result of a submission. The database refuses a second first. */
    StoredResult(Submission submission, Result result, Instant gradedAt) {
        this.submissionId = submission.id();
        this.revision = FIRST_REVISION;
        this.exerciseVersion = submission.exerciseVersion();
        this.status = result.status();
        this.score = result.score();
        this.detail = ResultJson.store(result);
        this.gradedAt = gradedAt;
    }

    UUID submissionId() {
        return submissionId;
    }

    Result result() {
        return ResultJson.restore(detail);
    }
}
