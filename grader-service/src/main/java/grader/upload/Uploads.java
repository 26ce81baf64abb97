package grader.upload;

import static java.util.stream.Collectors.groupingBy;

import grader.account.Account;
import grader.archive.Contents;
import grader.audit.Audit;
import grader.catalog.Catalog;
import grader.course.AssignedExercise;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.exam.Exam;
import grader.exam.ExamResult;
import grader.gradesheet.Matching;
import grader.grading.Answers;
import grader.handin.Download;
import grader.handin.Handin;
import grader.handin.Origin;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.roster.Roster;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import grader.submission.Channel;
import grader.submission.Intake;
import grader.submission.SubmissionRepository;
import grader.text.BadInput;
import grader.web.Refusal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Nothing is guessed: a file whose student or question is in doubt is listed, and not stored. */
@Service
class Uploads {
    static final int MOST_MEGABYTES = 64;

    private static final Text NO_EXERCISE =
            new Text("The assignment has no exercise yet.", "Le devoir n’a pas encore d’exercice.");
    private static final Text CONTESTED = new Text(
            "another file answers the same question; upload only one",
            "un autre fichier répond à la même question ; n’en envoyez qu’un");
    private static final Text TOO_LONG =
            new Text("it has more than {0} characters", "il dépasse {0} caractères").with(Answers.MAX_CHARACTERS);
    private static final Text UNUSED = new Text(
            "it is empty, or repeats or competes with another file",
            "il est vide, ou répète ou concurrence un autre fichier");
    private static final Text EARLIER = new Text("there is a later attempt", "il y a une tentative ultérieure");
    private static final Text UPLOADED =
            new Text("Uploaded answers to `{0}`: {1}.", "Réponses déposées pour `{0}` : {1}.");

    private final Courses courses;
    private final Catalog catalog;
    private final Intake intake;
    private final SubmissionRepository submissions;
    private final Audit audit;
    private final TransactionTemplate transaction;
    private final Clock clock;

    private record Found(Account student, AssignmentQuestion question, String file, String answer) {}

    Uploads(
            Courses courses,
            Catalog catalog,
            Intake intake,
            SubmissionRepository submissions,
            Audit audit,
            TransactionTemplate transaction,
            Clock clock) {
        this.courses = courses;
        this.catalog = catalog;
        this.intake = intake;
        this.submissions = submissions;
        this.audit = audit;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** @param name the file's, whose extension tells a sheet from an archive */
    UploadReport take(
            Enrolment instructor, Assignment assignment, String name, byte[] file, boolean preview, Tongue tongue) {
        List<AssignmentQuestion> questions =
                courses.questions(assignment, Pageable.unpaged()).getContent();
        if (questions.isEmpty()) {
            throw new Refusal(HttpStatus.CONFLICT, NO_EXERCISE);
        }
        Exam exam = examOf(assignment, questions);
        Download download = read(name, file, exam);
        List<Account> students =
                courses.students(instructor, Pageable.unpaged()).getContent();
        Matching matching = new Matching(rosterOf(students), Origin.PLAIN, download);
        Sorting sorting = new Sorting(tongue);
        download.unclaimed()
                .forEach(each -> sorting.leave("", each.name(), each.problem().orElseThrow()));
        for (Handin handin : download.handins()) {
            Text problem = matching.problems().get(handin.student());
            handin.earlier().forEach(path -> sorting.leave(handin.student(), path, EARLIER));
            if (problem == null) {
                Account student =
                        students.get(matching.rowsOf(handin.student()).get(0).row() - 1);
                sorting.sort(handin, student, assignment.course().mark(student, exam, handin.files()), questions);
            } else {
                handin.files().forEach(each -> sorting.leave(handin.student(), each.name(), problem));
            }
        }
        List<UploadReport.Taken> taken =
                sorting.found.stream().map(this::describe).toList();
        if (!preview) {
            store(instructor, assignment, sorting.found);
        }
        return new UploadReport(!preview, taken, sorting.left);
    }

    private Exam examOf(Assignment assignment, List<AssignmentQuestion> questions) {
        Map<String, String> labels = questions.stream()
                .map(AssignmentQuestion::assigned)
                .collect(Collectors.toMap(AssignedExercise::exerciseId, AssignedExercise::label));
        List<Exam.Entry> entries = questions.stream()
                .map(question -> new Exam.Entry(
                        question.assigned().label(),
                        catalog.load(question.version()),
                        question.points(),
                        question.assigned().uses().stream().map(labels::get).toList()))
                .toList();
        return Exam.of(assignment.slug(), entries);
    }

    private void store(Enrolment instructor, Assignment assignment, List<Found> found) {
        transaction.executeWithoutResult(
                status -> audit.record(instructor, UPLOADED.with(assignment.slug(), found.size())));
        // One student's answers are stored together, since a later one may build on an earlier one.
        for (List<Found> own :
                found.stream().collect(groupingBy(each -> each.student().id())).values()) {
            transaction.executeWithoutResult(status -> own.forEach(each ->
                    intake.record(each.student(), each.question(), each.answer(), Channel.UPLOADED, clock.instant())));
        }
        intake.startGrading();
    }

    private UploadReport.Taken describe(Found found) {
        AssignedExercise exercise = found.question().assigned();
        boolean repeated = submissions
                .findLast(found.student(), exercise)
                .filter(last -> last.answer().equals(found.answer()))
                .isPresent();
        return new UploadReport.Taken(found.student().username(), exercise.exerciseId(), found.file(), repeated);
    }

    private static Download read(String name, byte[] file, Exam exam) {
        try {
            return Download.isSheet(name)
                    ? Download.ofForm(Sheet.read(name, file))
                    : Download.of(Contents.of(name, file), true, exam, Optional.empty());
        } catch (BadInput bad) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT, bad.explanation().stopped());
        }
    }

    /** Its rows, after the headings, are in the order of the list. */
    private static Roster rosterOf(List<Account> students) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("username", "full name", "email")));
        students.forEach(student -> rows.add(List.of(student.username(), student.name(), student.email())));
        return Roster.of(new Sheet("", rows, SheetFormat.PLAIN_CSV));
    }

    /** The answers that were found, and the files that were left. */
    private static final class Sorting {
        private final Tongue tongue;
        private final List<Found> found = new ArrayList<>();
        private final List<UploadReport.Left> left = new ArrayList<>();

        Sorting(Tongue tongue) {
            this.tongue = tongue;
        }

        void leave(String student, String file, Text reason) {
            left.add(new UploadReport.Left(student, file, reason.in(tongue)));
        }

        void sort(Handin handin, Account student, ExamResult result, List<AssignmentQuestion> questions) {
            Set<String> accounted = new HashSet<>();
            for (int i = 0; i < questions.size(); i++) {
                ExamResult.Marked marked = result.questions().get(i);
                accounted.add(marked.file());
                if (marked.isContested() || Intake.isTooLong(marked.answer())) {
                    leave(handin.student(), marked.file(), marked.isContested() ? CONTESTED : TOO_LONG);
                } else if (marked.isAnswered()) {
                    found.add(new Found(student, questions.get(i), marked.file(), marked.answer()));
                }
            }
            for (ExamResult.Stray stray : result.strays()) {
                accounted.add(stray.file());
                leave(handin.student(), stray.file(), stray.reason());
            }
            handin.files().stream()
                    .filter(file -> !accounted.contains(file.name()))
                    .forEach(file -> leave(handin.student(), file.name(), UNUSED));
        }
    }
}
