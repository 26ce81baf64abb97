package grader.audit;

import grader.lang.source.Text;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One change. Entries are only ever added, but for the erasure of a student's data. */
@Entity
@Immutable
public class AuditEntry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long courseId;
    private Instant madeAt;
    private String actor;
    private @Nullable String student;
    private String changeEn;
    private String changeFr;

    protected AuditEntry() {}

    AuditEntry(long courseId, Instant madeAt, String actor, @Nullable String student, Text change) {
        this.courseId = courseId;
        this.madeAt = madeAt;
        this.actor = actor;
        this.student = student;
        // PostgreSQL refuses a NUL.
        this.changeEn = change.en().replace('\0', '?');
        this.changeFr = change.fr().replace('\0', '?');
    }

    public long id() {
        return id;
    }

    public long courseId() {
        return courseId;
    }

    public Instant madeAt() {
        return madeAt;
    }

    /** A username. */
    public String actor() {
        return actor;
    }

    /** The username of the student whom it concerns. */
    public @Nullable String student() {
        return student;
    }

    public Text change() {
        return new Text(changeEn, changeFr);
    }
}
