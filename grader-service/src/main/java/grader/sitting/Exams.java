package grader.sitting;

import grader.account.Accounts;
import grader.course.Assignment;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.schedule.Phase;
import grader.schedule.Schedules;
import grader.schedule.Sitting;
import grader.schedule.SittingRepository;
import grader.schedule.Terms;
import grader.submission.Intake;
import grader.web.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** What a student does with an exam: start it, and hand it in. Doing either twice is doing it once. */
@Service
class Exams {
    private static final Text NO_EXAM = new Text("This assignment is not an exam.", "Ce devoir n’est pas un examen.");
    private static final Text STAFF = new Text(
            "Staff do not sit exams: the exercises are open to them at any time.",
            "L’équipe enseignante ne passe pas les examens : les exercices lui sont toujours ouverts.");
    private static final Text NOT_STARTED =
            new Text("You have not started this exam.", "Vous n’avez pas commencé cet examen.");

    private final Accounts accounts;
    private final Schedules schedules;
    private final SittingRepository sittings;
    private final ExamQueries queries;
    private final AccessCodes codes;
    private final Papers papers;
    private final Intake intake;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Exams(
            Accounts accounts,
            Schedules schedules,
            SittingRepository sittings,
            ExamQueries queries,
            AccessCodes codes,
            Papers papers,
            Intake intake,
            TransactionTemplate transaction,
            Clock clock) {
        this.accounts = accounts;
        this.schedules = schedules;
        this.sittings = sittings;
        this.queries = queries;
        this.codes = codes;
        this.papers = papers;
        this.intake = intake;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** Returns why the code was not taken, if it was not. Any other refusal is thrown. */
    Optional<Refusal> start(Enrolment student, Assignment exam, String code) {
        return transaction.execute(status -> {
            Terms terms = lockedTerms(student, queries.hold(exam.id()));
            if (terms.isSitting()) {
                return Optional.empty();
            }
            if (terms.phase() != Phase.READY || terms.sitsOtherExam()) {
                terms.requireOpen();
            }
            Instant now = terms.now();
            Optional<Refusal> refusal = codes.check(student.account(), terms.policy(), code, now);
            if (refusal.isEmpty()) {
                sittings.save(new Sitting(exam, student.account(), now, terms.endOfExamFrom(now)));
            }
            return refusal;
        });
    }

    /** What handing in would hand in. */
    List<Work> paper(Enrolment student, Terms terms) {
        sittingOf(terms);
        terms.requireReadable();
        return papers.of(student.account(), terms.assignment());
    }

    void handIn(Enrolment student, Assignment exam) {
        transaction.executeWithoutResult(status -> {
            Terms terms = lockedTerms(student, exam);
            Sitting sitting = sittingOf(terms);
            if (sitting.handedInAt() == null) {
                papers.collect(student.account(), exam, sitting, terms.isSitting() ? terms.now() : sitting.endsAt());
            }
        });
        intake.startGrading();
    }

    static Sitting sittingOf(Terms terms) {
        requireExam(terms.assignment());
        Sitting sitting = terms.sitting();
        if (sitting == null) {
            throw new Refusal(HttpStatus.FORBIDDEN, terms.staff() ? STAFF : NOT_STARTED);
        }
        return sitting;
    }

    static void requireExam(Assignment assignment) {
        if (!assignment.policy().isExam()) {
            throw new Refusal(HttpStatus.NOT_FOUND, NO_EXAM);
        }
    }

    private Terms lockedTerms(Enrolment student, Assignment exam) {
        requireExam(exam);
        if (student.role().isStaff()) {
            throw new Refusal(HttpStatus.FORBIDDEN, STAFF);
        }
        accounts.lock(student.account());
        // The database keeps no finer time.
        return schedules.terms(student, exam, clock.instant().truncatedTo(ChronoUnit.MICROS));
    }
}
