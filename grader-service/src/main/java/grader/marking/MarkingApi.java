package grader.marking;

import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import grader.web.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.STAFF)
@RequestMapping(path = "/api/v1/courses/{course}/assignments/{assignment}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Marking")
class MarkingApi {
    private static final Text STALE = new Text(
            "Nothing was stored: the answer has been marked, or has changed. Read it again, and send its `stamp`.",
            "Rien n’a été enregistré : la réponse a été notée, ou a changé. Relisez-la, et envoyez son `stamp`.");
    private static final Text NO_ITEM =
            new Text("The rubric has {0} items, counted from 1.", "Le barème a {0} critères, comptés à partir de 1.");

    @Schema(name = "MarkingTally")
    record TallyJson(
            String exercise,

            @Schema(description = "Includes the grader's faults and the second looks.")
            long waiting,

            long graderFaults,
            long secondLooks,
            long marked) {}

    @Schema(name = "MarkRequest")
    record MarkJson(
            @Schema(description = "As it was read. The first mark of an answer needs none.") @Nullable
            String stamp,

            @Schema(description = "Items of the rubric, from 1.") @Nullable
            List<@Nullable Integer> ticks,

            @Schema(description = "Absent for the sum of the ticks.") @Nullable
            BigDecimal score,

            @Schema(maxLength = Decision.LONGEST) @Nullable String comment,

            @Schema(description = "Needed when a request for a second look is open.", maxLength = Decision.LONGEST)
            @Nullable
            String reply,

            @Schema(
                    description =
                            "Whether identical answers get the mark too. By default they do, unless a request is open.")
            @Nullable
            Boolean together) {}

    private final Queues queues;
    private final Cases cases;
    private final Marks marks;

    MarkingApi(Queues queues, Cases cases, Marks marks) {
        this.queues = queues;
        this.cases = cases;
        this.marks = marks;
    }

    @GetMapping("/marking")
    @Operation(summary = "Count, for each exercise, the answers that wait for a person and those that are marked")
    Listing<TallyJson> listTallies(Enrolment enrolment, Assignment assignment, @ParameterObject Paging paging) {
        return Listing.of(queues.tallies(enrolment, assignment, paging.request())
                .map(tally -> new TallyJson(
                        tally.question().assigned().exerciseId(),
                        tally.waiting(),
                        tally.graderFaults(),
                        tally.secondLooks(),
                        tally.marked())));
    }

    @GetMapping("/exercises/{exercise}/marking")
    @Operation(
            summary =
                    "List an exercise's answers that wait for a person, then those that are marked; identical ones together")
    Listing<PileView> listPiles(
            Enrolment enrolment,
            Assignment assignment,
            AssignmentQuestion question,
            @RequestParam(defaultValue = "false") boolean anonymous,
            @ParameterObject Paging paging) {
        return Listings.of(
                PileView.of(queues.of(enrolment, assignment, question.assigned()), question, anonymous), paging);
    }

    @GetMapping("/marking/{id}")
    @Operation(summary = "Read a submission with all that is needed to mark it")
    CaseJson readAnswerToMark(
            Enrolment enrolment,
            Assignment assignment,
            @PathVariable String id,
            @RequestParam(defaultValue = "false") boolean anonymous,
            Locale locale) {
        return CaseJson.of(cases.open(enrolment, assignment, id), anonymous, Tongue.of(locale));
    }

    @PutMapping("/marking/{id}")
    @Operation(summary = "Give or change a mark, or reply to a request for a second look")
    Marks.Outcome giveMark(
            Enrolment enrolment, Assignment assignment, @PathVariable String id, @RequestBody MarkJson body) {
        Case opened = cases.open(enrolment, assignment, id);
        FormFields fields = fieldsOf(body, opened);
        Marks.Outcome outcome = unlessStale(() -> marks.give(enrolment, opened, fields));
        fields.requireValid();
        return outcome;
    }

    @DeleteMapping("/marking/{id}")
    @Operation(summary = "Withdraw a mark; by default also from the identical answers that share it")
    Marks.Outcome withdrawMark(
            Enrolment enrolment,
            Assignment assignment,
            @PathVariable String id,
            @RequestParam String stamp,
            @RequestParam(required = false) @Nullable Boolean together) {
        Case opened = cases.open(enrolment, assignment, id);
        FormFields fields = FormFields.of(
                Decision.STAMP, stamp, Decision.TOGETHER, Objects.requireNonNullElse(together, !opened.awaitsReply()));
        return unlessStale(() -> marks.withdraw(enrolment, opened, fields));
    }

    private static FormFields fieldsOf(MarkJson body, Case opened) {
        Map<String, String> typed = new HashMap<>();
        typed.put(
                Decision.STAMP, Objects.requireNonNullElse(body.stamp(), opened.mark() == null ? opened.stamp() : ""));
        typed.put(Decision.SCORE, Objects.toString(body.score(), ""));
        typed.put(Decision.COMMENT, Objects.toString(body.comment(), ""));
        typed.put(Decision.REPLY, Objects.toString(body.reply(), ""));
        typed.put(Decision.TOGETHER, Objects.toString(body.together(), Boolean.toString(!opened.awaitsReply())));
        int items = opened.guidance().rubric().size();
        boolean unknownItem = false;
        if (body.ticks() != null) {
            for (Integer item : body.ticks()) {
                if (item == null || item < 1 || item > items) {
                    unknownItem = true;
                } else {
                    typed.put(Decision.tick(item), "on");
                }
            }
        }
        FormFields fields = new FormFields(typed);
        if (unknownItem) {
            fields.reject("ticks", NO_ITEM.with(items));
        }
        return fields;
    }

    private static Marks.Outcome unlessStale(Supplier<Marks.Outcome> change) {
        try {
            return change.get();
        } catch (StaleCase stale) {
            throw new Refusal(HttpStatus.CONFLICT, STALE);
        }
    }
}
