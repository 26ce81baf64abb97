package grader.gradebook;

import grader.account.Account;
import grader.account.Accounts;
import grader.audit.Audit;
import grader.course.AssignedExercise;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.web.FormFields;
import java.math.BigDecimal;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Sets and withdraws overrides, each with its reason. */
@Service
class Overrides {
    private static final int LONGEST_REASON = 2000;
    private static final Text SET = new Text(
            "Set the score on `{0}` of `{1}` to {2}; it was {3}. Reason: {4}",
            "Note de `{0}` dans `{1}` fixée à {2} ; elle était de {3}. Motif : {4}");
    private static final Text WITHDRAWN = new Text(
            "Withdrew the override on `{0}` of `{1}`, which was {3}. Reason: {4}",
            "Note imposée de `{0}` dans `{1}` retirée ; elle était de {3}. Motif : {4}");

    private final ScoreOverrideRepository overrides;
    private final Gradebook gradebook;
    private final Accounts accounts;
    private final Audit audit;
    private final ApplicationEventPublisher events;

    Overrides(
            ScoreOverrideRepository overrides,
            Gradebook gradebook,
            Accounts accounts,
            Audit audit,
            ApplicationEventPublisher events) {
        this.overrides = overrides;
        this.gradebook = gradebook;
        this.accounts = accounts;
        this.audit = audit;
        this.events = events;
    }

    /** Reads the fields {@code score} and {@code reason}, and changes nothing if one is wrong. No score withdraws it. */
    @Transactional
    public void change(Enrolment instructor, AssignmentQuestion question, Enrolment student, FormFields fields) {
        Optional<BigDecimal> score = fields.points("score", question.points());
        String reason = fields.required("reason", LONGEST_REASON);
        if (!fields.isValid()) {
            return;
        }
        Account account = accounts.lock(student.account());
        AssignedExercise exercise = question.assigned();
        BigDecimal before = gradebook
                .scoresOf(student, exercise.assignment())
                .cellOf(exercise)
                .score();
        overrides.remove(exercise, account.id());
        score.ifPresent(given -> overrides.save(new ScoreOverride(question, account, given, reason)));
        Text change = (score.isPresent() ? SET : WITHDRAWN)
                .with(
                        exercise.exerciseId(),
                        exercise.assignment().slug(),
                        score.map(BigDecimal::toPlainString).orElse(""),
                        before == null ? "–" : before.toPlainString(),
                        reason);
        audit.record(instructor, account, change);
        events.publishEvent(new ScoreOverridden(exercise, account));
    }
}
