package grader.course;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A list of exercises set to a course. */
@Entity
public class Assignment {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private Course course;

    private String slug;
    private String title;

    @Embedded
    private Policy policy = Policy.PRACTICE;

    private @Nullable Instant releasedAt;

    protected Assignment() {}

    Assignment(Course course, String slug, String title) {
        this.course = course;
        this.slug = slug;
        this.title = title;
    }

    public long id() {
        return id;
    }

    public Course course() {
        return course;
    }

    /** The assignment's name in URLs. */
    public String slug() {
        return slug;
    }

    public String title() {
        return title;
    }

    /** Where its page is. */
    public String path() {
        return course.path() + "/assignments/" + slug;
    }

    public Policy policy() {
        return policy;
    }

    /** When an instructor released its results by hand. */
    public @Nullable Instant releasedAt() {
        return releasedAt;
    }

    public void change(String newTitle, Policy newPolicy) {
        title = newTitle;
        policy = newPolicy;
    }

    /** Null takes the release back. */
    public void release(@Nullable Instant at) {
        releasedAt = at;
    }
}
