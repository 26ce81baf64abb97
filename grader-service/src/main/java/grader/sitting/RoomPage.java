package grader.sitting;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Paging;
import java.time.Clock;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** The live view of an exam. */
@Controller
class RoomPage {
    private final Rooms rooms;
    private final Clock clock;

    RoomPage(Rooms rooms, Clock clock) {
        this.rooms = rooms;
        this.clock = clock;
    }

    @GetMapping("/courses/{course}/assignments/{assignment}/sittings")
    @OpenTo(Audience.STAFF)
    ModelAndView show(Enrolment enrolment, Assignment assignment, Paging paging) {
        Room room = rooms.of(enrolment, assignment);
        return new ModelAndView("sitting/room")
                .addObject("enrolment", enrolment)
                .addObject("assignment", assignment)
                .addObject("room", room)
                .addObject("listing", room.page(paging))
                .addObject("now", clock.instant());
    }
}
