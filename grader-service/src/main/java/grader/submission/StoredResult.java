package grader.submission;

import grader.catalog.ExerciseVersion;
import grader.grading.Result;
import grader.grading.ResultJson;
import grader.grading.Scale;
import grader.grading.Status;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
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
import org.jspecify.annotations.Nullable;

/** A result of a submission. Rows are only ever added; the one with the highest revision counts. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
@Immutable
@Table(name = "result")
public class StoredResult {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID submissionId;
    private int revision;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private ExerciseVersion exerciseVersion;

    @Column(name = "exercise_version_id", insertable = false, updatable = false)
    private long versionId;

    private boolean graderFault;

    @Embedded
    private @Nullable HandMark mark;

    // These follow from the detail and the mark, so that a class's scores can be read without either.
    @Enumerated(EnumType.STRING)
    private Status status;

    private BigDecimal score;
    private BigDecimal points;

    // These two are set only where some check is hidden.
    @Enumerated(EnumType.STRING)
    private @Nullable Status visibleStatus;

    private @Nullable BigDecimal visibleScore;

    private String detail;
    private Instant gradedAt;

    protected StoredResult() {}

    /** The database refuses a second row of one revision. */
    StoredResult(UUID submissionId, int revision, Grading grading, @Nullable HandMark mark, Instant gradedAt) {
        Result counted = counted(grading.result(), mark);
        Result visible = grading.result().hasHiddenChecks() ? grading.result().visiblePart() : null;
        this.submissionId = submissionId;
        this.revision = revision;
        this.exerciseVersion = grading.version();
        this.versionId = grading.version().id();
        this.graderFault = grading.graderFault();
        this.mark = mark;
        this.status = counted.status();
        // A mark keeps its own scale: by way of a result that is out of 1, 1 / 3 would come back as 0.99 / 3.
        // The visible score needs the result's scale, though.
        HandMark exact = visible == null ? mark : null;
        this.score = exact == null ? counted.score() : exact.score();
        this.points = exact == null ? counted.maxScore() : exact.outOf();
        this.visibleStatus = visible == null ? null : visible.status();
        this.visibleScore = visible == null ? null : visible.score();
        this.detail = ResultJson.store(grading.result());
        this.gradedAt = gradedAt;
    }

    public UUID submissionId() {
        return submissionId;
    }

    /** Counted from 1. */
    public int revision() {
        return revision;
    }

    /** What the machine found. Its version is loaded only within a transaction. */
    public Grading grading() {
        return new Grading(exerciseVersion, ResultJson.restore(detail), graderFault);
    }

    public @Nullable HandMark mark() {
        return mark;
    }

    /** The machine's checks, under the person's score if there is one. */
    public Result result() {
        return counted(ResultJson.restore(detail), mark);
    }

    public boolean isFrom(ExerciseVersion version) {
        return versionId == version.id();
    }

    /** What a result comes to under a person's mark, if it has one. */
    public static Result counted(Result automatic, @Nullable HandMark mark) {
        if (mark == null) {
            return automatic;
        }
        BigDecimal score = Scale.of(mark.score(), mark.outOf(), automatic.maxScore());
        return new Result(automatic.exercise(), Status.GRADED, score, automatic.maxScore(), automatic.checks());
    }
}
