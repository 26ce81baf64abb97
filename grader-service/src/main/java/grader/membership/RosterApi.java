package grader.membership;

import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Transfers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.INSTRUCTORS)
@Tag(name = "People")
class RosterApi {
    @Schema(name = "Roster")
    record RosterJson(boolean applied, List<LineJson> people) {}

    private final Rosters rosters;

    RosterApi(Rosters rosters) {
        this.rosters = rosters;
    }

    @PostMapping(path = "/api/v1/courses/{course}/roster", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Enrol the people of a CSV or xlsx file, or preview what that would do",
            requestBody =
                    @RequestBody(
                            content =
                                    @Content(mediaType = "*/*", schema = @Schema(type = "string", format = "binary"))),
            parameters = @Parameter(name = "preview", in = ParameterIn.QUERY, schema = @Schema(type = "boolean")))
    RosterJson importRoster(Enrolment instructor, HttpServletRequest request, Locale locale) {
        // The body comes first: asking for a parameter would use it up if it were sent as a form, as curl does.
        List<Entry> entries = RosterFile.read("roster", Transfers.body(request, RosterFile.MOST_MEGABYTES));
        String asked = request.getParameter("preview");
        boolean preview = asked != null && !asked.equals("false");
        List<Line> lines = preview ? rosters.preview(instructor, entries) : rosters.apply(instructor, entries);
        return new RosterJson(
                !preview, lines.stream().map(line -> LineJson.of(line, locale)).toList());
    }
}
