package grader.course;

import grader.catalog.ExerciseVersion;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    private String label = "";
    private @Nullable BigDecimal points;
    private String uses = "";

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

    /** Its number as people read and write it, such as {@code 2b}. */
    public String label() {
        return label.isEmpty() ? Integer.toString(ordinal) : label;
    }

    /** Where its page is. */
    public String path() {
        return assignment.path() + "/exercises/" + UriUtils.encode(exerciseId, StandardCharsets.UTF_8);
    }

    /** The assignment's points for it, or else those of this version. */
    public BigDecimal pointsFor(ExerciseVersion version) {
        return points == null ? version.points() : points.stripTrailingZeros();
    }

    /** The assignment's points for it, if it sets any. */
    public @Nullable BigDecimal points() {
        return points == null ? null : points.stripTrailingZeros();
    }

    /** The ids of the exercises whose answers this one may build on. */
    public List<String> uses() {
        return uses.isEmpty() ? List.of() : List.of(uses.split(" ", -1));
    }

    /** With no points, it is worth the exercise's own; with an empty label, it goes by its ordinal. */
    public void change(int newOrdinal, String newLabel, @Nullable BigDecimal newPoints, List<String> newUses) {
        ordinal = newOrdinal;
        label = newLabel;
        points = newPoints;
        uses = String.join(" ", newUses);
    }
}
