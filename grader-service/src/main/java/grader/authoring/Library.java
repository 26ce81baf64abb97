package grader.authoring;

import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.course.AssignedExercise;
import grader.course.AssignedExerciseRepository;
import grader.course.Assignment;
import grader.course.Course;
import grader.course.Enrolment;
import grader.exercise.ExerciseFiles;
import grader.lang.source.Text;
import grader.web.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.web.util.UriUtils;

/** The exercises that a course may use, as its staff read them. */
@Service
class Library {
    private final Catalog catalog;
    private final AssignedExerciseRepository assigned;

    Library(Catalog catalog, AssignedExerciseRepository assigned) {
        this.catalog = catalog;
        this.assigned = assigned;
    }

    static String pathOf(Course course, String id) {
        return course.path() + "/exercises/" + UriUtils.encode(id, StandardCharsets.UTF_8);
    }

    /** The course's own first. */
    List<ExerciseVersion> all(Enrolment staff) {
        return catalog.all(staff.course().id()).stream()
                .sorted(Comparator.comparing(ExerciseVersion::isShared))
                .toList();
    }

    /** Newest first, and never empty. */
    List<ExerciseVersion> history(Enrolment staff, String id) {
        List<ExerciseVersion> history = catalog.history(staff.course().id(), id.replace('\0', '?'));
        if (history.isEmpty()) {
            throw Refusal.notFound(new Text("The exercise `{0}`", "L’exercice `{0}`").with(id));
        }
        return history;
    }

    /** The current version when no number is given. */
    ExerciseVersion version(Enrolment staff, String id, @Nullable Integer number) {
        return history(staff, id).stream()
                .filter(version -> number == null || version.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(new Text("This version", "Cette version")));
    }

    ExerciseFiles files(ExerciseVersion version) {
        return catalog.files(version);
    }

    /** The assignments that hold an exercise. */
    List<Assignment> holders(Enrolment staff, String id) {
        return assigned.findByAssignmentCourseAndExerciseIdOrderById(staff.course(), id).stream()
                .map(AssignedExercise::assignment)
                .toList();
    }
}
