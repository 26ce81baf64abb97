package grader.upload;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.lang.source.Tongue;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Refusal;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/courses/{course}/assignments/{assignment}/upload")
@OpenTo(Audience.INSTRUCTORS)
class UploadPage {
    private final Uploads uploads;

    UploadPage(Uploads uploads) {
        this.uploads = uploads;
    }

    @GetMapping
    ModelAndView show(Enrolment enrolment, Assignment assignment) {
        return new ModelAndView("gradebook/upload")
                .addObject("enrolment", enrolment)
                .addObject("assignment", assignment);
    }

    @PostMapping
    ModelAndView upload(
            Enrolment enrolment,
            Assignment assignment,
            @RequestParam MultipartFile file,
            @RequestParam boolean preview,
            Locale locale)
            throws IOException {
        ModelAndView page = show(enrolment, assignment);
        try {
            String name = Objects.requireNonNullElse(file.getOriginalFilename(), "");
            return page.addObject(
                    "report", uploads.take(enrolment, assignment, name, file.getBytes(), preview, Tongue.of(locale)));
        } catch (Refusal refusal) {
            page.setStatus(refusal.getStatusCode());
            return page.addObject("refusal", refusal.explanation());
        }
    }
}
