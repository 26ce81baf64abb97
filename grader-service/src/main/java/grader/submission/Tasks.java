package grader.submission;

import grader.account.Account;
import grader.account.Accounts;
import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.course.AssignedExercise;
import grader.course.AssignmentQuestion;
import grader.grading.Task;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds what a student is asked: their variant of an exercise, at the assignment's points. */
@Service
public class Tasks {
    private static final Logger LOG = LoggerFactory.getLogger(Tasks.class);

    private final Catalog catalog;
    private final Accounts accounts;
    private final PracticeVariantRepository variants;

    Tasks(Catalog catalog, Accounts accounts, PracticeVariantRepository variants) {
        this.catalog = catalog;
        this.accounts = accounts;
        this.variants = variants;
    }

    public Task current(Account student, AssignmentQuestion question) {
        return task(student, question.assigned(), question.version(), variantOf(student, question.assigned()));
    }

    /** What a submission answers, in one version of its exercise. */
    public Task of(Submission submission, ExerciseVersion version) {
        return task(submission.author(), submission.assignedExercise(), version, submission.variant());
    }

    /** The answer must stay readable even when its exercise is what made the grader fail. */
    public Optional<String> programOf(Submission submission) {
        return programOf(submission, submission.exerciseVersion());
    }

    public Optional<String> programOf(Submission submission, ExerciseVersion version) {
        try {
            return of(submission, version).listing();
        } catch (RuntimeException fault) {
            LOG.warn("Cannot show the program of submission {}", submission.id(), fault);
            return Optional.empty();
        }
    }

    /** What a text that was written under that version answers: the question as it is, unless its program has changed since. */
    public AssignmentQuestion asSeen(Account student, AssignmentQuestion question, long versionId) {
        if (versionId == question.version().id()) {
            return question;
        }
        AssignmentQuestion seen = new AssignmentQuestion(question.assigned(), catalog.version(versionId));
        try {
            return current(student, seen)
                            .program()
                            .equals(current(student, question).program())
                    ? question
                    : seen;
        } catch (RuntimeException fault) {
            LOG.warn("Cannot compare two versions of {}", question.version().exerciseId(), fault);
            return seen;
        }
    }

    /** 0 until the student asks for another, which only practice allows. */
    public int variantOf(Account student, AssignedExercise exercise) {
        return exercise.assignment().policy().practice()
                ? variants.findByAssignedExerciseIdAndAccountId(exercise.id(), student.id())
                        .map(PracticeVariant::variant)
                        .orElse(0)
                : 0;
    }

    @Transactional
    public void drawAnother(Account student, AssignedExercise exercise) {
        accounts.lock(student);
        PracticeVariant variant = variants.findByAssignedExerciseIdAndAccountId(exercise.id(), student.id())
                .orElseGet(() -> new PracticeVariant(exercise, student));
        variant.advance();
        variants.save(variant);
    }

    private Task task(Account student, AssignedExercise assigned, ExerciseVersion version, int variant) {
        return assigned.assignment()
                .course()
                .taskFor(student, catalog.load(version), variant)
                .worth(assigned.pointsFor(version));
    }
}
