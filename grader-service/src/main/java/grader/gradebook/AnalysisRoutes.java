package grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.lang.source.Tongue;
import grader.report.Analysis;
import grader.report.Html;
import grader.report.Styles;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Transfers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import j2html.TagCreator;
import java.util.Locale;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** The distribution, the questions' difficulty, the commonest mistakes and similar answers. */
@Controller
@OpenTo(Audience.STAFF)
@Tag(name = "Scores")
class AnalysisRoutes {
    private static final String ASSIGNMENT = "/courses/{course}/assignments/{assignment}";

    private final ClassAnswers answers;

    AnalysisRoutes(ClassAnswers answers) {
        this.answers = answers;
    }

    @GetMapping(ASSIGNMENT + "/analysis")
    ModelAndView show(Enrolment enrolment, Assignment assignment, Locale locale) {
        return new ModelAndView("gradebook/analysis")
                .addObject("enrolment", enrolment)
                .addObject("assignment", assignment)
                .addObject(
                        "sectionsHtml",
                        new Analysis(new Html(Tongue.of(locale)))
                                .of(answers.of(enrolment, assignment))
                                .render());
    }

    @GetMapping({ASSIGNMENT + "/report.html", "/api/v1" + ASSIGNMENT + "/report.html"})
    @ResponseBody
    @Operation(summary = "Download an assignment's charts, common mistakes and similar answers as one HTML file")
    ResponseEntity<byte[]> downloadReport(Enrolment enrolment, Assignment assignment, Locale locale) {
        Html html = new Html(Tongue.of(locale));
        String page = html.page(
                assignment.title(),
                Styles.REPORT,
                TagCreator.h1(assignment.title()),
                new Analysis(html).of(answers.of(enrolment, assignment)));
        return Transfers.download(assignment.slug() + "-report.html", "text/html;charset=UTF-8", page.getBytes(UTF_8));
    }
}
