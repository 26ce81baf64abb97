package grader.draft;

import grader.account.Account;
import grader.catalog.ExerciseVersion;
import grader.course.AssignedExercise;
import grader.submission.ExactText;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** One student's latest text for one exercise. */
@Entity
public class Draft {
    enum Progress {
        /** Blank, or the starter text again. The row stays so that its revision never goes back. */
        NOTHING,
        WRITTEN,
        SUBMITTED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @SuppressWarnings("UnusedVariable") // Only Hibernate reads it.
    private long id;

    private long assignedExerciseId;
    private long accountId;
    private int revision;
    private long exerciseVersionId;
    private int variant;

    @Column(name = "content")
    @Convert(converter = ExactText.class)
    private String text;

    @Enumerated(EnumType.STRING)
    private Progress progress;

    private Instant savedAt;

    protected Draft() {}

    /** Revision 0, which is never stored. */
    Draft(AssignedExercise exercise, Account student) {
        this.assignedExerciseId = exercise.id();
        this.accountId = student.id();
        this.text = "";
        this.progress = Progress.NOTHING;
        this.savedAt = Instant.EPOCH;
    }

    public long assignedExerciseId() {
        return assignedExerciseId;
    }

    public long accountId() {
        return accountId;
    }

    /** Counted from 1. It goes up when the text changes. */
    public int revision() {
        return revision;
    }

    /** The version that was current at the last save. */
    public long exerciseVersionId() {
        return exerciseVersionId;
    }

    /** The variant that the text answers. */
    public int variant() {
        return variant;
    }

    public String text() {
        return text;
    }

    public Instant savedAt() {
        return savedAt;
    }

    /** Whether the student has also sent this text as an answer. */
    public boolean isSubmitted() {
        return progress == Progress.SUBMITTED;
    }

    public boolean hasWork() {
        return progress != Progress.NOTHING;
    }

    public boolean holds(String other, int otherVariant) {
        return revision > 0 && variant == otherVariant && isSame(text, other);
    }

    void write(String newText, ExerciseVersion version, int newVariant, Progress newProgress, Instant now) {
        if (!holds(newText, newVariant)) {
            revision++;
        }
        text = newText;
        exerciseVersionId = version.id();
        variant = newVariant;
        progress = newProgress;
        savedAt = now.truncatedTo(ChronoUnit.MICROS);
    }

    /** A form ends lines with CR LF, and a script with LF. */
    public static boolean isSame(String one, String other) {
        return withPlainLineEnds(one).equals(withPlainLineEnds(other));
    }

    private static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
