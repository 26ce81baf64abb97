package grader.answering;

import grader.account.Account;
import grader.account.Accounts;
import grader.catalog.Catalog;
import grader.course.AssignmentQuestion;
import grader.grading.Misreading;
import grader.lang.source.Text;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.submission.Tasks;
import grader.web.Refusal;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a student may ask of an exercise without spending an attempt. */
@Service
class Practice {
    private static final Text NO_OTHER = new Text(
            "There is no other variant: the assignment is not for practice, or the exercise does not vary.",
            "Il n’y a pas d’autre variante : le devoir n’est pas un entraînement, ou l’exercice ne varie pas.");

    private final Catalog catalog;
    private final Tasks tasks;
    private final Accounts accounts;
    private final Schedules schedules;

    Practice(Catalog catalog, Tasks tasks, Accounts accounts, Schedules schedules) {
        this.catalog = catalog;
        this.tasks = tasks;
        this.accounts = accounts;
        this.schedules = schedules;
    }

    List<Misreading> proofread(Account student, AssignmentQuestion question, String text) {
        return tasks.current(student, question).proofread(text);
    }

    boolean mayVary(AssignmentQuestion question, Terms terms) {
        return terms.policy().practice()
                && !terms.policy().isExam()
                && catalog.load(question.version()).varies();
    }

    /** Returns the number of the new variant. */
    @Transactional
    int drawAnother(Account student, AssignmentQuestion question, Terms terms) {
        terms.requireOpen();
        if (!mayVary(question, terms)) {
            throw new Refusal(HttpStatus.FORBIDDEN, NO_OTHER);
        }
        tasks.drawAnother(accounts.lock(student), question.assigned());
        return tasks.variantOf(student, question.assigned());
    }

    /** For the student's own variant. Empty until it is released, and for an exercise that has none. */
    Optional<String> solution(Account student, AssignmentQuestion question, Terms terms) {
        boolean released = terms.disclosure().solutions()
                && (terms.staff() || !schedules.isAtStakeElsewhere(student, question.assigned()));
        return released
                ? catalog.load(question.version()).solution(tasks.current(student, question))
                : Optional.empty();
    }
}
