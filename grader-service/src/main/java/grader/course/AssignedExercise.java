package grader.course;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.nio.charset.StandardCharsets;
import org.springframework.web.util.UriUtils;

/** An exercise's place in an assignment. It follows the exercise from version to version. */
@Entity
public class AssignedExercise {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private Assignment assignment;

    private String exerciseId;
    private int ordinal;

    protected AssignedExercise() {}

    AssignedExercise(Assignment assignment, String exerciseId, int ordinal) {
        this.assignment = assignment;
        this.exerciseId = exerciseId;
        this.ordinal = ordinal;
    }

    public long id() {
        return id;
    }

    public Assignment assignment() {
        return assignment;
    }

    public String exerciseId() {
        return exerciseId;
    }

    /** Counted from 1. */
    public int ordinal() {
        return ordinal;
    }

    /** Where its page is. */
    public String path() {
        return assignment.path() + "/exercises/" + UriUtils.encode(exerciseId, StandardCharsets.UTF_8);
    }
}
