package grader.sitting;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.gradebook.Gradebook;
import grader.lang.source.Tongue;
import grader.schedule.Sitting;
import grader.schedule.Terms;
import grader.web.Audience;
import grader.web.Display;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Refusal;
import grader.web.Transfers;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** An assignment as it stands for the reader, and the steps of an exam. */
@Controller
@OpenTo(Audience.MEMBERS)
@RequestMapping("/courses/{course}/assignments/{assignment}")
class AssignmentPage {
    private static final String CODE = "accessCode";

    /**
     * What the timer's script asks for.
     *
     * @param end in the reader's tongue
     */
    record TimerJson(long millisLeft, String end, boolean handedIn) {}

    private final Gradebook gradebook;
    private final Papers papers;
    private final Exams exams;

    AssignmentPage(Gradebook gradebook, Papers papers, Exams exams) {
        this.gradebook = gradebook;
        this.papers = papers;
        this.exams = exams;
    }

    @GetMapping
    ModelAndView show(Enrolment enrolment, Terms terms) {
        return page(enrolment, terms, FormFields.of());
    }

    @PostMapping("/start")
    ModelAndView start(Enrolment enrolment, Terms terms, @RequestParam(defaultValue = "") String accessCode) {
        Optional<Refusal> refusal = exams.start(enrolment, terms.assignment(), accessCode);
        if (refusal.isEmpty()) {
            return Transfers.seeOther(terms.assignment().path());
        }
        FormFields fields = FormFields.of(CODE, accessCode);
        fields.reject(CODE, refusal.get().explanation());
        ModelAndView page = page(enrolment, terms, fields);
        page.setStatus(refusal.get().getStatusCode());
        return page;
    }

    @GetMapping("/hand-in")
    ModelAndView confirm(Enrolment enrolment, Terms terms) {
        if (!terms.isSitting()) {
            return Transfers.seeOther(terms.assignment().path());
        }
        List<Work> paper = exams.paper(enrolment, terms);
        return new ModelAndView("sitting/hand-in")
                .addObject("terms", terms)
                .addObject("paper", paper)
                .addObject("unanswered", exercises(paper, Work.State.UNANSWERED));
    }

    @PostMapping("/hand-in")
    ModelAndView handIn(Enrolment enrolment, Assignment assignment) {
        exams.handIn(enrolment, assignment);
        return Transfers.seeOther(assignment.path());
    }

    @GetMapping("/timer")
    @ResponseBody
    TimerJson timer(Terms terms, Locale locale) {
        Sitting sitting = Exams.sittingOf(terms);
        Instant end = Objects.requireNonNullElse(sitting.handedInAt(), sitting.endsAt());
        return new TimerJson(
                terms.timeLeft().toMillis(),
                new Display(Tongue.of(locale))
                        .time(end, terms.assignment().course().zone()),
                sitting.isHandedInEarly());
    }

    private ModelAndView page(Enrolment enrolment, Terms terms, FormFields fields) {
        List<Work> paper = terms.mayRead() ? papers.of(enrolment.account(), terms.assignment()) : List.of();
        return new ModelAndView("assignment")
                .addObject("assignment", terms.assignment())
                .addObject("enrolment", enrolment)
                .addObject("terms", terms)
                .addObject("stage", Stage.of(terms))
                .addObject("row", gradebook.ownScores(enrolment, terms))
                .addObject("unsent", exercises(paper, Work.State.DRAFT))
                .addObject("fields", fields);
    }

    private static List<String> exercises(List<Work> paper, Work.State state) {
        return paper.stream()
                .filter(work -> work.state() == state)
                .map(work -> work.question().assigned().exerciseId())
                .toList();
    }
}
