package grader.submission;

import grader.account.Caller;
import grader.catalog.Catalog;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.grading.Exercise;
import grader.grading.Task;
import grader.lang.source.Text;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Transfers;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** An exercise's statement, the form to answer it, and the feedback on an earlier answer. */
@Controller
@OpenTo(Audience.MEMBERS)
@RequestMapping("/courses/{course}/assignments/{assignment}/exercises/{exercise}")
class ExercisePage {
    private static final Text CHANGED = new Text(
            "The answer was not submitted: the exercise has changed since you opened it. Read it again, then submit.",
            "La réponse n’a pas été envoyée : l’exercice a changé depuis son ouverture. Relisez-le, puis envoyez-la.");

    private final Catalog catalog;
    private final Tasks tasks;
    private final Intake intake;
    private final Attempts attempts;

    ExercisePage(Catalog catalog, Tasks tasks, Intake intake, Attempts attempts) {
        this.tasks = tasks;
        this.catalog = catalog;
        this.intake = intake;
        this.attempts = attempts;
    }

    @GetMapping
    ModelAndView show(
            @AuthenticationPrincipal Caller caller,
            Enrolment enrolment,
            AssignmentQuestion question,
            @RequestParam(required = false) @Nullable String submission) {
        Optional<Attempt> shown = submission == null
                ? attempts.at(question, enrolment, null, Pageable.ofSize(1)).stream()
                        .findFirst()
                : Optional.of(attempts.readOwn(caller, question, submission));
        Optional<String> answer = shown.map(attempt -> attempt.submission().answer());
        return page(enrolment, question, answer).addObject("attempt", shown.orElse(null));
    }

    @PostMapping
    ModelAndView submit(
            Enrolment enrolment,
            AssignmentQuestion question,
            @RequestParam String answer,
            @RequestParam int version,
            @RequestParam UUID nonce) {
        if (Intake.isTooLong(answer)) {
            return refused(
                    page(enrolment, question, Optional.of(answer)), HttpStatus.CONTENT_TOO_LARGE, Intake.TOO_LONG);
        }
        if (version != question.version().number()) {
            return refused(page(enrolment, question, Optional.of(answer)), HttpStatus.CONFLICT, CHANGED);
        }
        String key = new AnswerForm(answer, version, nonce).idempotencyKey();
        UUID id = intake.submit(enrolment, question, answer, key).submission().id();

        return Transfers.seeOther(question.assigned().path() + "?submission=" + id + "#feedback");
    }

    private ModelAndView page(Enrolment enrolment, AssignmentQuestion question, Optional<String> answer) {
        Exercise exercise = catalog.load(question.version());
        Task task = tasks.current(enrolment.account(), question);
        return new ModelAndView("exercise")
                .addObject("question", question)
                .addObject("statement", exercise.statement())
                .addObject("program", task.listing().orElse(null))
                .addObject("instructions", task.instructions())
                .addObject("form", AnswerForm.showing(answer.orElseGet(task::starter), question));
    }

    private static ModelAndView refused(ModelAndView page, HttpStatus status, Text reason) {
        page.setStatus(status);
        return page.addObject("refusal", reason);
    }
}
