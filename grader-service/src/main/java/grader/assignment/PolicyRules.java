package grader.assignment;

import grader.course.Policy;
import grader.course.Policy.Release;
import grader.lang.source.Text;
import grader.web.FormFields;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What makes the parts of a policy agree with each other. */
final class PolicyRules {
    private static final Text BEFORE_OPENING =
            new Text("This is before the opening time.", "Cette date précède l’ouverture.");
    private static final Text BEFORE_DUE = new Text("This is before the due time.", "Cette date précède l’échéance.");
    private static final Text EXAM_COUNTS_LAST =
            new Text("An exam counts the last answer.", "Un examen compte la dernière réponse.");
    private static final Text EXAM_HAS_NO_DUE = new Text(
            "An exam has no due time, only a closing time.", "Un examen n’a pas d’échéance, mais une fermeture.");
    private static final Text EXAM_HAS_NO_PENALTY =
            new Text("An exam has no late penalty.", "Un examen n’a pas de pénalité de retard.");
    private static final Text EXAM_IS_NO_PRACTICE =
            new Text("An exam cannot be practice.", "Un examen ne peut pas être un entraînement.");
    private static final Text EXAM_SHOWS_NOTHING = new Text(
            "An exam shows nothing at once: others may still be sitting it.",
            "Un examen ne montre rien aussitôt : d’autres le passent peut-être encore.");
    private static final Text CODE_NEEDS_EXAM =
            new Text("Only an exam has an access code.", "Seul un examen a un code d’accès.");
    private static final Text NEEDS_CLOSING =
            new Text("This needs a closing time.", "Ce choix demande une date de fermeture.");
    private static final Text SOLUTIONS_TOO_SOON = new Text(
            "Solutions cannot be shown at once while answers still count, unless this is practice.",
            "Hors entraînement, les solutions ne peuvent pas être montrées aussitôt tant que les réponses comptent.");

    private PolicyRules() {}

    static void check(Policy policy, Instant now, FormFields fields) {
        if (isBefore(policy.dueAt(), policy.opensAt())) {
            fields.reject(PolicyFields.DUE_AT, BEFORE_OPENING);
        }
        if (isBefore(policy.closesAt(), policy.opensAt())) {
            fields.reject(PolicyFields.CLOSES_AT, BEFORE_OPENING);
        }
        if (isBefore(policy.closesAt(), policy.dueAt())) {
            fields.reject(PolicyFields.CLOSES_AT, BEFORE_DUE);
        }
        if (policy.isExam()) {
            checkExam(policy, fields);
        } else if (policy.accessCode() != null) {
            fields.reject(PolicyFields.ACCESS_CODE, CODE_NEEDS_EXAM);
        }
        checkRelease(PolicyFields.FEEDBACK, policy.feedbackRelease(), policy, fields);
        checkRelease(PolicyFields.HIDDEN, policy.hiddenRelease(), policy, fields);
        checkRelease(PolicyFields.SOLUTIONS, policy.solutionRelease(), policy, fields);
        if (policy.solutionRelease() == Release.AT_ONCE && !policy.practice() && !isBefore(policy.closesAt(), now)) {
            fields.reject(PolicyFields.SOLUTIONS, SOLUTIONS_TOO_SOON);
        }
    }

    private static void checkExam(Policy policy, FormFields fields) {
        if (policy.counting() != Policy.Counting.LAST) {
            fields.reject(PolicyFields.COUNTING, EXAM_COUNTS_LAST);
        }
        if (policy.dueAt() != null) {
            fields.reject(PolicyFields.DUE_AT, EXAM_HAS_NO_DUE);
        }
        if (policy.latePercent() != 0) {
            fields.reject(PolicyFields.LATE_PERCENT, EXAM_HAS_NO_PENALTY);
        }
        if (policy.practice()) {
            fields.reject(PolicyFields.PRACTICE, EXAM_IS_NO_PRACTICE);
        }
    }

    private static void checkRelease(String name, Release release, Policy policy, FormFields fields) {
        if (release == Release.AT_ONCE && policy.isExam()) {
            fields.reject(name, EXAM_SHOWS_NOTHING);
        }
        if (release == Release.AT_CLOSE && policy.closesAt() == null) {
            fields.reject(name, NEEDS_CLOSING);
        }
    }

    private static boolean isBefore(@Nullable Instant one, @Nullable Instant other) {
        return one != null && other != null && one.isBefore(other);
    }
}
