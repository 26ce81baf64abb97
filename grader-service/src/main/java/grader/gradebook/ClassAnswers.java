package grader.gradebook;

import static java.util.stream.Collectors.toMap;

import grader.catalog.Catalog;
import grader.course.AssignedExercise;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.grading.Check;
import grader.report.ClassResults;
import grader.submission.Batches;
import grader.submission.Results;
import grader.submission.StoredResult;
import grader.submission.Submission;
import grader.submission.SubmissionRepository;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Gathers the answers that count in an assignment, for the sections that the bulk report has too. */
@Service
class ClassAnswers {

    private final Gradebook gradebook;
    private final Catalog catalog;
    private final SubmissionRepository submissions;
    private final Results results;

    ClassAnswers(Gradebook gradebook, Catalog catalog, SubmissionRepository submissions, Results results) {
        this.gradebook = gradebook;
        this.catalog = catalog;
        this.submissions = submissions;
        this.results = results;
    }

    ClassResults of(Enrolment staff, Assignment assignment) {
        Gradebook.Scores scores = gradebook.classScores(staff, assignment, Pageable.unpaged());
        List<ScoreRow> rows = scores.rows().stream()
                .filter(row -> row.completion() != Completion.MISSING)
                .toList();
        SortedMap<String, BigDecimal> totals = new TreeMap<>();
        rows.forEach(row -> totals.put(row.student(), row.score()));
        List<ClassResults.Question> questions = new ArrayList<>();
        for (AssignmentQuestion question : scores.questions()) {
            List<ScoreRow> answered = rows.stream()
                    .filter(row -> row.cellOf(question.assigned()).standing().shown() != null)
                    .toList();
            List<ClassResults.Answer> answers = new ArrayList<>();
            Batches.of(answered).forEach(batch -> answers.addAll(answers(batch, question.assigned())));
            String label =
                    scores.questions().size() == 1 ? "" : question.assigned().label();
            if (!answers.isEmpty()) {
                questions.add(
                        new ClassResults.Question(label, catalog.load(question.version()), question.points(), answers));
            }
        }
        long provisional = rows.stream()
                .filter(row -> row.completion() != Completion.GRADED)
                .count();
        return new ClassResults(scores.maxScore(), totals, provisional, questions);
    }

    private List<ClassResults.Answer> answers(List<ScoreRow> rows, AssignedExercise exercise) {
        Map<UUID, ScoreRow> byId = rows.stream()
                .collect(toMap(
                        row -> Objects.requireNonNull(
                                row.cellOf(exercise).standing().shown()),
                        row -> row));
        Map<UUID, StoredResult> stored = results.current(byId.keySet());
        return submissions.findByIdIn(byId.keySet()).stream()
                .sorted(Comparator.comparing(submission -> submission.author().username()))
                .map(submission -> answer(
                        submission,
                        stored.get(submission.id()),
                        Objects.requireNonNull(byId.get(submission.id())).cellOf(exercise)))
                .toList();
    }

    private static ClassResults.Answer answer(
            Submission submission, @Nullable StoredResult result, ScoreRow.Cell cell) {
        List<Check> checks = result == null
                ? List.of()
                : result.result().checks().stream().map(Check::withoutPicture).toList();
        return new ClassResults.Answer(
                submission.author().username(), submission.answer(), checks, Optional.ofNullable(cell.score()));
    }
}
