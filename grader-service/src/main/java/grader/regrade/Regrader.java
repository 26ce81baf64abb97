package grader.regrade;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import grader.account.Secrets;
import grader.audit.Audit;
import grader.catalog.ExerciseVersion;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.gradebook.Gradebook;
import grader.gradebook.ScoreRow;
import grader.grading.Result;
import grader.lang.source.Text;
import grader.submission.Batches;
import grader.submission.Grading;
import grader.submission.Marker;
import grader.submission.Results;
import grader.submission.Scored;
import grader.submission.ScoredRepository;
import grader.submission.StoredResult;
import grader.submission.Submission;
import grader.submission.SubmissionRepository;
import grader.submission.Tasks;
import grader.web.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Grades every answer to an assignment again, by the current versions, and stores the results that differ. Marks by
 * hand and overrides stay. Each result is committed on its own, so a regrade that is cut short can be run again.
 */
@Service
class Regrader {
    private static final Text CHANGED = new Text(
            "An exercise has changed since the preview, so nothing was regraded. Look at a new preview first.",
            "Un exercice a changé depuis l’aperçu : rien n’a été recorrigé. Consultez d’abord un nouvel aperçu.");
    private static final Text REGRADED = new Text(
            "Started a regrade of `{0}`. Answers with a new result: {1}. Scores that change: {2}.",
            "Nouvelle correction de `{0}` lancée. Réponses avec un nouveau résultat : {1}. Notes modifiées : {2}.");
    private static final int VERSIONS_LENGTH = 16;

    private final Gradebook gradebook;
    private final ScoredRepository scores;
    private final SubmissionRepository submissions;
    private final Results results;
    private final Marker marker;
    private final Tasks tasks;
    private final Audit audit;
    private final TransactionTemplate transaction;

    /** An answer whose result would change. It keeps only the score, since a class's results may not fit in memory. */
    private record Pending(Result counted, boolean otherProgram) {}

    Regrader(
            Gradebook gradebook,
            ScoredRepository scores,
            SubmissionRepository submissions,
            Results results,
            Marker marker,
            Tasks tasks,
            Audit audit,
            TransactionTemplate transaction) {
        this.gradebook = gradebook;
        this.scores = scores;
        this.submissions = submissions;
        this.results = results;
        this.marker = marker;
        this.tasks = tasks;
        this.audit = audit;
        this.transaction = transaction;
    }

    /** @param exercise the id of the only exercise to regrade; empty for all */
    Regrade preview(Enrolment instructor, Assignment assignment, String exercise) {
        return run(instructor, assignment, exercise, Optional.empty(), false);
    }

    /** @param previewed the versions that the preview gave, if there was one */
    Regrade apply(Enrolment instructor, Assignment assignment, String exercise, Optional<String> previewed) {
        return run(instructor, assignment, exercise, previewed, true);
    }

    private Regrade run(
            Enrolment instructor, Assignment assignment, String exercise, Optional<String> previewed, boolean apply) {
        Gradebook.Scores before = gradebook.classScores(instructor, assignment, Pageable.unpaged());
        Map<Long, AssignmentQuestion> questions = before.questions().stream()
                .filter(question ->
                        exercise.isEmpty() || question.assigned().exerciseId().equals(exercise))
                .collect(toMap(question -> question.assigned().id(), question -> question));
        if (questions.isEmpty() && !exercise.isEmpty()) {
            throw Refusal.notFound(new Text("The exercise `{0}`", "L’exercice `{0}`").with(exercise));
        }
        String versions = versions(questions.values());
        if (previewed.filter(seen -> !seen.equals(versions)).isPresent()) {
            throw new Refusal(HttpStatus.CONFLICT, CHANGED);
        }
        Map<UUID, Pending> pending = pending(assignment, questions);
        Gradebook.Scores after = gradebook.classScores(
                instructor,
                assignment,
                Pageable.unpaged(),
                scored -> Optional.ofNullable(pending.get(scored.submissionId()))
                        .map(each -> scored.with(each.counted()))
                        .orElse(scored));
        List<Regrade.Change> changes = changes(before, after);
        if (apply && !pending.isEmpty()) {
            transaction.executeWithoutResult(status ->
                    audit.record(instructor, REGRADED.with(assignment.slug(), pending.size(), changes.size())));
            store(List.copyOf(pending.keySet()), questions);
        }
        int otherProgram =
                (int) pending.values().stream().filter(Pending::otherProgram).count();
        return new Regrade(apply, versions, pending.size(), otherProgram, changes);
    }

    private Map<UUID, Pending> pending(Assignment assignment, Map<Long, AssignmentQuestion> questions) {
        List<UUID> ids = scores.in(assignment).stream()
                .filter(each -> questions.containsKey(each.assignedExerciseId()))
                .map(Scored::submissionId)
                .toList();
        Map<UUID, Pending> pending = new LinkedHashMap<>();
        for (List<UUID> batch : Batches.of(ids)) {
            Map<UUID, StoredResult> current = results.current(batch);
            for (Submission submission : submissions.findByIdIn(batch)) {
                ExerciseVersion version = versionFor(submission, questions);
                StoredResult old = current.get(submission.id());
                Grading grading = marker.grade(submission, version);
                if (old == null
                        || !old.isFrom(version)
                        || !old.grading().result().equals(grading.result())) {
                    Result counted = StoredResult.counted(grading.result(), old == null ? null : old.mark());
                    Result scoreOnly = new Result(
                            counted.exercise(), counted.status(), counted.score(), counted.maxScore(), List.of());
                    pending.put(
                            submission.id(),
                            new Pending(
                                    scoreOnly,
                                    !tasks.programOf(submission).equals(tasks.programOf(submission, version))));
                }
            }
        }
        return pending;
    }

    private void store(List<UUID> ids, Map<Long, AssignmentQuestion> questions) {
        for (List<UUID> batch : Batches.of(ids)) {
            for (Submission submission : submissions.findByIdIn(batch)) {
                results.regrade(submission, marker.grade(submission, versionFor(submission, questions)));
            }
        }
    }

    private static ExerciseVersion versionFor(Submission submission, Map<Long, AssignmentQuestion> questions) {
        return Objects.requireNonNull(
                        questions.get(submission.assignedExercise().id()))
                .version();
    }

    private static List<Regrade.Change> changes(Gradebook.Scores before, Gradebook.Scores after) {
        Map<String, ScoreRow> old = before.rows().stream().collect(toMap(ScoreRow::student, row -> row));
        List<Regrade.Change> changes = new ArrayList<>();
        for (ScoreRow row : after.rows()) {
            for (AssignmentQuestion question : before.questions()) {
                BigDecimal was = old.getOrDefault(row.student(), row)
                        .cellOf(question.assigned())
                        .score();
                BigDecimal becomes = row.cellOf(question.assigned()).score();
                if (Objects.compare(was, becomes, Comparator.nullsFirst(BigDecimal::compareTo)) != 0) {
                    changes.add(new Regrade.Change(
                            row.student(), question.assigned().exerciseId(), was, becomes));
                }
            }
        }
        return changes;
    }

    private static String versions(Collection<AssignmentQuestion> questions) {
        String all = questions.stream()
                .map(question -> question.version().id() + "/" + question.points())
                .sorted()
                .collect(joining(" "));
        return Secrets.digest(all).substring(0, VERSIONS_LENGTH);
    }
}
