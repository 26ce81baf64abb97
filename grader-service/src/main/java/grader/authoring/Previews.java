package grader.authoring;

import grader.account.Account;
import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.Task;
import grader.lang.source.Text;
import grader.submission.Intake;
import grader.web.Refusal;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** An exercise as one student gets it, for staff to read and to try. Nothing is stored. */
@Service
class Previews {
    private static final Logger LOG = LoggerFactory.getLogger(Previews.class);
    private static final Text GRADER_FAULT = new Text(
            "The grader failed on this answer. A student’s would be kept for review.",
            "Le correcteur a échoué sur cette réponse. Celle d’un étudiant serait conservée pour être relue.");

    private final Catalog catalog;
    private final Courses courses;

    Previews(Catalog catalog, Courses courses) {
        this.catalog = catalog;
        this.courses = courses;
    }

    Exercise exercise(ExerciseVersion version) {
        return catalog.load(version);
    }

    /** The variant of the student with that username, or the reader's own if it is empty. */
    Task task(Enrolment staff, ExerciseVersion version, String student) {
        Account account = student.isBlank()
                ? staff.account()
                : courses.member(staff, student.strip()).account();
        return staff.course().taskFor(account, catalog.load(version), 0);
    }

    List<Account> students(Enrolment staff) {
        return courses.students(staff, Pageable.unpaged()).getContent();
    }

    /** With its hidden checks. */
    Result grade(Task task, String answer) {
        if (Intake.isTooLong(answer)) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, Intake.TOO_LONG);
        }
        try {
            return task.grade(answer);
        } catch (RuntimeException | StackOverflowError fault) {
            LOG.error("The grader failed on an answer in a preview", fault);
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, GRADER_FAULT);
        }
    }
}
