package grader.assignment;

import grader.audit.Audit;
import grader.course.Assignment;
import grader.course.CourseRepository;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.schedule.Phase;
import grader.schedule.Schedules;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Releases an assignment's results by hand, and takes the release back. */
@Service
class Releases {
    private static final Text RELEASED = new Text("Released the results of `{0}`.", "A publié les résultats de `{0}`.");
    private static final Text TAKEN_BACK = new Text(
            "Took back the results of `{0}`, released at {1}.", "A retiré les résultats de `{0}`, publiés le {1}.");

    private final CourseRepository courseRows;
    private final Courses courses;
    private final Schedules schedules;
    private final Audit audit;
    private final Clock clock;

    Releases(CourseRepository courseRows, Courses courses, Schedules schedules, Audit audit, Clock clock) {
        this.courseRows = courseRows;
        this.courses = courses;
        this.schedules = schedules;
        this.audit = audit;
        this.clock = clock;
    }

    /** Doing either again changes nothing. */
    @Transactional
    Assignment set(Enrolment instructor, Assignment shown, boolean released) {
        courseRows.getLockedById(instructor.course().id());
        Assignment assignment = courses.assignment(instructor, shown.slug());
        Instant before = assignment.releasedAt();
        if (released && before == null) {
            assignment.release(clock.instant().truncatedTo(ChronoUnit.SECONDS));
            audit.record(instructor, RELEASED.with(assignment.slug()));
        } else if (!released && before != null) {
            assignment.release(null);
            audit.record(instructor, TAKEN_BACK.with(assignment.slug(), before));
        }
        return assignment;
    }

    /** How many students can still answer, now or later. */
    long stillAnswering(Enrolment staff, Assignment assignment) {
        return courses.students(staff, Pageable.unpaged()).stream()
                .map(schedules.ofClass(assignment))
                .filter(terms -> terms.phase() != Phase.CLOSED)
                .count();
    }
}
