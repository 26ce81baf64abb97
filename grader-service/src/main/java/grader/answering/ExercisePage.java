package grader.answering;

import grader.account.Account;
import grader.account.Caller;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.draft.Draft;
import grader.draft.Drafts;
import grader.draft.Edit;
import grader.draft.StaleDraft;
import grader.lang.source.Text;
import grader.schedule.Terms;
import grader.submission.Attempt;
import grader.submission.Attempts;
import grader.submission.Intake;
import grader.submission.Tasks;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Refusal;
import grader.web.Transfers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.ServletRequestBindingException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** An exercise's statement, the form to answer it, and the feedback on an earlier answer. */
@Controller
@OpenTo(Audience.MEMBERS)
@RequestMapping(ExercisePage.PATH)
class ExercisePage {
    static final String PATH = "/courses/{course}/assignments/{assignment}/exercises/{exercise}";

    /** The revision of a text that was not made from the draft. */
    private static final int UNRELATED = -1;

    private static final Text CHANGED = new Text(
            "The answer was not submitted: the exercise has changed since you opened it. Read it again, then submit.",
            "La réponse n’a pas été envoyée : l’exercice a changé depuis son ouverture. Relisez-le, puis envoyez-la.");

    private static final Text NOT_SUBMITTED = new Text(
            "The answer was not submitted: it would replace a newer draft.",
            "La réponse n’a pas été envoyée : elle remplacerait un brouillon plus récent.");

    private final ExerciseView view;
    private final Drafts drafts;
    private final Practice practice;
    private final Tasks tasks;
    private final Intake intake;
    private final Attempts attempts;

    ExercisePage(ExerciseView view, Drafts drafts, Practice practice, Tasks tasks, Intake intake, Attempts attempts) {
        this.view = view;
        this.drafts = drafts;
        this.practice = practice;
        this.tasks = tasks;
        this.intake = intake;
        this.attempts = attempts;
    }

    /** With {@code reuse}, the editor holds the submission instead of the draft. */
    @GetMapping
    ModelAndView show(
            @AuthenticationPrincipal Caller caller,
            Enrolment enrolment,
            AssignmentQuestion question,
            Terms terms,
            @RequestParam(required = false) @Nullable String submission,
            @RequestParam(defaultValue = "false") boolean reuse) {
        Optional<Attempt> shown = submission == null
                ? latest(enrolment, question)
                : Optional.of(attempts.readOwn(caller, question, submission));
        Optional<Edit> reused = shown.map(Attempt::submission)
                .filter(sent -> reuse && terms.phase().takesAnswers())
                .filter(sent -> sent.variant() == tasks.variantOf(enrolment.account(), question.assigned()))
                .map(sent -> edit(enrolment, question, new Edit(sent.answer(), UNRELATED, sent.variant())));
        return view.page(enrolment.account(), question, terms, shown, reused);
    }

    /** Whichever button is pressed, the text is first kept as the draft. If anything is refused, it is shown back. */
    @PostMapping
    ModelAndView press(
            Enrolment enrolment,
            AssignmentQuestion question,
            Terms terms,
            HttpServletRequest request,
            HttpServletResponse response)
            throws ServletRequestBindingException {
        AnswerForm form = AnswerForm.in(request);
        Edit typed = new Edit(form.answer(), form.revision(), form.variant());
        Edit edit = form.submits() ? edit(enrolment, question, typed) : typed;
        try {
            if (form.submits() && Intake.isTooLong(form.answer())) {
                throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, Intake.TOO_LONG);
            }
            drafts.save(enrolment, question, edit);
            return act(enrolment, question, terms, form);
        } catch (StaleDraft stale) {
            response.setStatus(HttpStatus.CONFLICT.value());
            return showingBack(enrolment, question, terms, edit)
                    .addObject("refusal", form.submits() ? NOT_SUBMITTED : null);
        } catch (Refusal refusal) {
            response.setStatus(refusal.getStatusCode().value());
            refusal.getHeaders().toSingleValueMap().forEach(response::setHeader);
            return showingBack(enrolment, question, terms, edit).addObject("refusal", refusal.explanation());
        }
    }

    private ModelAndView act(Enrolment enrolment, AssignmentQuestion question, Terms terms, AnswerForm form) {
        String path = question.assigned().path();
        Account student = enrolment.account();
        return switch (form.intent()) {
            case SUBMIT -> Transfers.seeOther(path + "?submission=" + submit(enrolment, question, form) + "#feedback");
            case SAVE -> Transfers.seeOther(path + "#answer-form");
            case CHECK ->
                view.page(student, question, terms, latest(enrolment, question), Optional.empty())
                        .addObject("misreadings", practice.proofread(student, question, form.answer()));
            case VARY -> {
                practice.drawAnother(student, question, terms);
                yield Transfers.seeOther(path);
            }
        };
    }

    private UUID submit(Enrolment enrolment, AssignmentQuestion question, AnswerForm form) {
        if (form.version() != question.version().number()) {
            throw new Refusal(HttpStatus.CONFLICT, CHANGED);
        }
        return intake.submit(enrolment, question, form.answer(), form.idempotencyKey())
                .submission()
                .id();
    }

    /** A draft that was submitted is safe among the answers, so another answer may replace it unseen. */
    private Edit edit(Enrolment enrolment, AssignmentQuestion question, Edit typed) {
        return drafts.find(enrolment.account(), question.assigned())
                .filter(Draft::isSubmitted)
                .map(draft -> new Edit(typed.text(), draft.revision(), typed.variant()))
                .orElse(typed);
    }

    private ModelAndView showingBack(Enrolment enrolment, AssignmentQuestion question, Terms terms, Edit edit) {
        return view.page(enrolment.account(), question, terms, latest(enrolment, question), Optional.of(edit));
    }

    private Optional<Attempt> latest(Enrolment enrolment, AssignmentQuestion question) {
        return attempts.at(question, enrolment, null, Pageable.ofSize(1)).stream()
                .findFirst();
    }
}
