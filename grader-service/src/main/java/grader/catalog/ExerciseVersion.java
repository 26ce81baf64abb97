package grader.catalog;

import grader.exercise.ExerciseFiles;
import grader.grading.Exercise;
import grader.lang.source.Text;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** An exercise's files at one moment. It never changes, so a result can always be explained. */
@Entity
public class ExerciseVersion {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long ownerId;
    private String exerciseId;
    private int versionNumber;
    private String digest;

    // Copied from the files, so that lists and scores do not have to load the exercise.
    private String titleEn;
    private String titleFr;
    private BigDecimal points;

    @ElementCollection
    @CollectionTable(name = "exercise_file", joinColumns = @JoinColumn(name = "exercise_version_id"))
    @MapKeyColumn(name = "path")
    @Column(name = "content")
    private Map<String, String> files;

    protected ExerciseVersion() {}

    ExerciseVersion(long ownerId, ExerciseFiles source, Exercise exercise, int versionNumber) {
        this.ownerId = ownerId;
        this.exerciseId = source.id();
        this.versionNumber = versionNumber;
        this.digest = source.digest();
        // YAML can escape a NUL, which PostgreSQL refuses.
        this.titleEn = exercise.title().en().replace('\0', '?');
        this.titleFr = exercise.title().fr().replace('\0', '?');
        this.points = exercise.points();
        this.files = new HashMap<>(source.files());
    }

    public String exerciseId() {
        return exerciseId;
    }

    /** Counted from 1 for each exercise. */
    public int number() {
        return versionNumber;
    }

    public Text title() {
        return new Text(titleEn, titleFr);
    }

    public BigDecimal points() {
        return points.stripTrailingZeros();
    }

    /** Whether every course may use it. */
    public boolean isShared() {
        return ownerId == Catalog.SHARED;
    }

    public long id() {
        return id;
    }

    public boolean holds(ExerciseFiles source) {
        return digest.equals(source.digest());
    }

    ExerciseFiles files() {
        return new ExerciseFiles(exerciseId, new TreeMap<>(files));
    }
}
