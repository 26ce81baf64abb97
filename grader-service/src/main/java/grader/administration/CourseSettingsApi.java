package grader.administration;

import grader.account.Caller;
import grader.course.Course;
import grader.course.Enrolment;
import grader.invitation.Link;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/courses", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Courses")
class CourseSettingsApi {
    record NewCourse(
            @Nullable String id,
            @Nullable String title,
            @Nullable String timeZone,
            @Schema(description = "A username.") @Nullable String instructor) {}

    record CourseChange(@Nullable String title, @Nullable String timeZone) {}

    @Schema(name = "CourseSettings")
    record SettingsJson(
            String id,
            String title,
            String timeZone,

            @Schema(description = "The path of a one-time link for a first instructor whose account is new.") @Nullable
            String invitation) {
        static SettingsJson of(Course course, @Nullable Link link) {
            return new SettingsJson(
                    course.slug(), course.title(), course.zone().getId(), link == null ? null : link.path());
        }
    }

    private final CourseSettings settings;

    CourseSettingsApi(CourseSettings settings) {
        this.settings = settings;
    }

    @PostMapping
    @OpenTo(Audience.ADMINISTRATORS)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a course")
    SettingsJson createCourse(@AuthenticationPrincipal Caller caller, @RequestBody NewCourse wanted) {
        FormFields fields = FormFields.of(
                "id",
                wanted.id(),
                "title",
                wanted.title(),
                "timeZone",
                wanted.timeZone(),
                "instructor",
                wanted.instructor());
        Optional<CourseSettings.Created> created = settings.create(caller, fields);
        fields.requireValid();
        return created.map(made -> SettingsJson.of(made.administrator().course(), made.invitation()))
                .orElseThrow();
    }

    @GetMapping("/{course}")
    @OpenTo(Audience.MEMBERS)
    @Operation(summary = "Read a course's title and time zone")
    SettingsJson readCourse(Enrolment member) {
        return SettingsJson.of(member.course(), null);
    }

    @PutMapping("/{course}/settings")
    @OpenTo(Audience.INSTRUCTORS)
    @Operation(summary = "Change a course's title and time zone")
    SettingsJson changeCourse(Enrolment instructor, @RequestBody CourseChange change) {
        FormFields fields = FormFields.of("title", change.title(), "timeZone", change.timeZone());
        Course course = settings.change(instructor, fields);
        fields.requireValid();
        return SettingsJson.of(course, null);
    }
}
