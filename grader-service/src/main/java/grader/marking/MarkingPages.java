package grader.marking;

import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Paging;
import grader.web.Transfers;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** An assignment's queue, each exercise's, and the page on which an answer is marked. */
@Controller
@OpenTo(Audience.STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}")
class MarkingPages {
    /** What the form that led here has done, if one did. */
    record Report(@Nullable Integer changed, @Nullable Integer kept) {}

    private final Queues queues;
    private final Cases cases;
    private final Marks marks;

    MarkingPages(Queues queues, Cases cases, Marks marks) {
        this.queues = queues;
        this.cases = cases;
        this.marks = marks;
    }

    @GetMapping("/marking")
    ModelAndView showQueue(
            Enrolment enrolment,
            Assignment assignment,
            @RequestParam(defaultValue = "false") boolean anonymous,
            Report report) {
        return frame("marking/queue", enrolment, new Links(assignment, anonymous))
                .addObject("report", report)
                .addObject(
                        "tallies",
                        queues.tallies(enrolment, assignment, Pageable.unpaged())
                                .getContent());
    }

    @GetMapping("/exercises/{exercise}/marking")
    ModelAndView showPiles(
            Enrolment enrolment,
            Assignment assignment,
            AssignmentQuestion question,
            @RequestParam(defaultValue = "false") boolean anonymous,
            Paging paging) {
        ExerciseQueue queue = queues.of(enrolment, assignment, question.assigned());
        return frame("marking/piles", enrolment, new Links(assignment, anonymous))
                .addObject("question", question)
                .addObject("listing", Listings.of(PileView.of(queue, question, anonymous), paging));
    }

    @GetMapping("/marking/{id}")
    ModelAndView showAnswer(
            Enrolment enrolment,
            Assignment assignment,
            @PathVariable String id,
            @RequestParam(defaultValue = "false") boolean anonymous,
            @RequestParam(defaultValue = "") String from,
            Report report) {
        Case opened = cases.open(enrolment, assignment, id);
        return answerPage(enrolment, new Links(assignment, anonymous), opened, Decision.form(opened), Cases.parse(from))
                .addObject("report", report);
    }

    @PostMapping("/marking/{id}")
    ModelAndView mark(
            Enrolment enrolment,
            Assignment assignment,
            @PathVariable String id,
            @RequestParam(defaultValue = "false") boolean anonymous,
            @RequestParam Map<String, String> typed) {
        Links links = new Links(assignment, anonymous);
        Case opened = cases.open(enrolment, assignment, id);
        FormFields fields = new FormFields(typed);
        try {
            if (fields.ticked("withdraw")) {
                return Transfers.seeOther(
                        Links.reporting(marks.withdraw(enrolment, opened, fields), links.answer(opened.id())));
            }
            Marks.Outcome outcome = marks.give(enrolment, opened, fields);
            if (fields.isValid()) {
                ExerciseQueue queue =
                        queues.of(enrolment, assignment, opened.submission().assignedExercise());
                return Transfers.seeOther(Links.reporting(outcome, links.onwardFrom(opened.id(), queue)));
            }
            ModelAndView again = answerPage(enrolment, links, opened, fields, Optional.empty());
            again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return again;
        } catch (StaleCase stale) {
            ModelAndView choice =
                    answerPage(enrolment, links, cases.open(enrolment, assignment, id), fields, Optional.empty());
            choice.setStatus(HttpStatus.CONFLICT);
            return choice.addObject("stale", true);
        }
    }

    private static ModelAndView answerPage(
            Enrolment enrolment, Links links, Case opened, FormFields fields, Optional<UUID> from) {
        Optional<UUID> back = from.or(() -> opened.queue().before(opened.id()));
        return frame("marking/answer", enrolment, links)
                .addObject("opened", opened)
                .addObject(
                        "looks",
                        opened.looks().stream().map(look -> look.view(true)).toList())
                .addObject("fields", fields)
                .addObject("stale", false)
                .addObject("back", back.map(links::answer).orElse(null))
                .addObject("onward", links.onwardFrom(opened.id(), opened.queue()));
    }

    private static ModelAndView frame(String template, Enrolment enrolment, Links links) {
        return new ModelAndView(template)
                .addObject("enrolment", enrolment)
                .addObject("assignment", links.assignment())
                .addObject("links", links);
    }
}
