package grader.submission;

import grader.account.Account;
import grader.account.Caller;
import grader.catalog.ExerciseVersion;
import grader.course.AssignedExercise;
import grader.course.AssignmentQuestion;
import grader.course.Course;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** An answer as it was received. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
@Immutable
public class Submission {
    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Account author;

    @ManyToOne(optional = false)
    private AssignedExercise assignedExercise;

    @ManyToOne(optional = false)
    private ExerciseVersion exerciseVersion;

    @Convert(converter = ExactText.class)
    private String answer;

    private @Nullable String idempotencyKey;
    private int variant;

    @Enumerated(EnumType.STRING)
    private Channel channel;

    private Instant receivedAt;

    protected Submission() {}

    Submission(
            Account author,
            AssignmentQuestion question,
            int variant,
            String answer,
            @Nullable String idempotencyKey,
            Channel channel,
            Instant receivedAt) {
        this.variant = variant;
        this.channel = channel;
        this.id = UUID.randomUUID();
        this.author = author;
        this.assignedExercise = question.assigned();
        this.exerciseVersion = question.version();
        this.answer = answer;
        this.idempotencyKey = idempotencyKey;
        // The database keeps no more, and a submission must read the same before and after it is stored.
        this.receivedAt = receivedAt.truncatedTo(ChronoUnit.MICROS);
    }

    public UUID id() {
        return id;
    }

    public Account author() {
        return author;
    }

    public AssignedExercise assignedExercise() {
        return assignedExercise;
    }

    public Course course() {
        return assignedExercise.assignment().course();
    }

    /** The version that was current when the answer came. */
    public ExerciseVersion exerciseVersion() {
        return exerciseVersion;
    }

    /** How many times the student had asked for another variant. */
    public int variant() {
        return variant;
    }

    public Channel channel() {
        return channel;
    }

    public String answer() {
        return answer;
    }

    public Instant receivedAt() {
        return receivedAt;
    }

    boolean answers(AssignmentQuestion question) {
        return assignedExercise.id() == question.assigned().id();
    }

    boolean isBy(Caller caller) {
        return author.id() == caller.accountId();
    }
}
