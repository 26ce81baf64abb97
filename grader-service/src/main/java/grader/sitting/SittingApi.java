package grader.sitting;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import grader.web.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.MEMBERS)
@RequestMapping(path = "/api/v1/courses/{course}/assignments/{assignment}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Exams")
class SittingApi {
    @Schema(name = "ExamStart")
    record StartJson(@Nullable String accessCode) {}

    @Schema(name = "ExamPaper")
    record PaperJson(List<WorkJson> exercises) {}

    @Schema(name = "ExamWork")
    record WorkJson(
            String exercise, Work.State state, @Nullable Instant savedAt) {}

    @Schema(name = "ExamSeat")
    record SeatJson(
            String student,
            SittingJson sitting,
            long answered,
            @Nullable Instant lastSavedAt) {
        static SeatJson of(Room.Seat seat) {
            return new SeatJson(
                    seat.student().username(), SittingJson.of(seat.terms()), seat.answered(), seat.lastSavedAt());
        }
    }

    private final Exams exams;
    private final Rooms rooms;
    private final Schedules schedules;

    SittingApi(Exams exams, Rooms rooms, Schedules schedules) {
        this.exams = exams;
        this.rooms = rooms;
        this.schedules = schedules;
    }

    @PostMapping("/start")
    @Operation(summary = "Start an exam; a second call changes nothing")
    TermsJson startExam(Enrolment enrolment, Assignment exam, @RequestBody(required = false) @Nullable StartJson body) {
        String code = Optional.ofNullable(body).map(StartJson::accessCode).orElse("");
        Optional<Refusal> refusal = exams.start(enrolment, exam, code);
        if (refusal.isPresent()) {
            throw refusal.get();
        }
        return TermsJson.of(schedules.terms(enrolment, exam));
    }

    @GetMapping("/hand-in")
    @Operation(summary = "See which of an exam's exercises the caller has answered")
    PaperJson previewHandIn(Enrolment enrolment, Terms terms) {
        return new PaperJson(exams.paper(enrolment, terms).stream()
                .map(work -> new WorkJson(work.question().assigned().exerciseId(), work.state(), work.savedAt()))
                .toList());
    }

    @PostMapping("/hand-in")
    @Operation(summary = "Hand in an exam, which submits the last drafts and ends it")
    TermsJson handInExam(Enrolment enrolment, Assignment exam) {
        exams.handIn(enrolment, exam);
        return TermsJson.of(schedules.terms(enrolment, exam));
    }

    @GetMapping("/sittings")
    @OpenTo(Audience.STAFF)
    @Operation(summary = "List where each student is in an exam, as the course's staff")
    Listing<SeatJson> listSittings(Enrolment enrolment, Assignment exam, @ParameterObject Paging paging) {
        Listing<Room.Seat> seats = rooms.of(enrolment, exam).page(paging);
        return new Listing<>(
                seats.items().stream().map(SeatJson::of).toList(), seats.page(), seats.size(), seats.total());
    }
}
