package grader.course;

import grader.account.Account;
import grader.account.Secrets;
import grader.exam.AnswerFile;
import grader.exam.Exam;
import grader.exam.ExamResult;
import grader.grading.Exercise;
import grader.grading.Task;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.ZoneId;
import java.util.List;

@Entity
public class Course {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String slug;
    private String title;
    private String timeZone = "UTC";
    private String variantSecret;

    protected Course() {}

    Course(String slug, String title) {
        this.slug = slug;
        this.title = title;
        this.variantSecret = Secrets.token();
    }

    public long id() {
        return id;
    }

    /** The course's name in URLs. */
    public String slug() {
        return slug;
    }

    public String title() {
        return title;
    }

    /** In which its deadlines are set and shown. */
    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }

    /** Where its page is. */
    public String path() {
        return "/courses/" + slug;
    }

    public void change(String newTitle, ZoneId zone) {
        title = newTitle;
        timeZone = zone.getId();
    }

    /**
     * The student's own variant. The secret that keeps others from computing it does not leave this class.
     *
     * @param variant how many times they have asked for another
     */
    public Task taskFor(Account student, Exercise exercise, int variant) {
        return exercise.taskFor(student.username() + (variant == 0 ? "" : " " + variant), variantSecret);
    }

    /** Finds and marks the answers in a student's files, on their own variants. */
    public ExamResult mark(Account student, Exam exam, List<AnswerFile> files) {
        return exam.grade(files, student.username(), variantSecret);
    }
}
