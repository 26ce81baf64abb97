package grader.course;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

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

    protected Assignment() {}

    Assignment(Course course, String slug, String title) {
        this.course = course;
        this.slug = slug;
        this.title = title;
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
        return "/courses/" + course.slug() + "/assignments/" + slug;
    }
}
