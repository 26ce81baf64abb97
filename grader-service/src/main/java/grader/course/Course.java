package grader.course;

import grader.account.Account;
import grader.account.Secrets;
import grader.grading.Exercise;
import grader.grading.Task;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

@Entity
public class Course {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String slug;
    private String title;
    private String variantSecret;

    protected Course() {}

    Course(String slug, String title) {
        this.slug = slug;
        this.title = title;
        this.variantSecret = Secrets.token();
    }

    /** The course's name in URLs. */
    public String slug() {
        return slug;
    }

    public String title() {
        return title;
    }

    /** The student's own variant. The secret that keeps others from computing it does not leave this class. */
    public Task taskFor(Account student, Exercise exercise) {
        return exercise.taskFor(student.username(), variantSecret);
    }
}
