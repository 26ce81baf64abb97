package grader.privacy;

import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.OpenTo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping(path = "/api/v1/courses/{course}/members/{username}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "People")
class PersonalDataApi {
    private final PersonalData data;

    PersonalDataApi(PersonalData data) {
        this.data = data;
    }

    @GetMapping("/export")
    @Operation(summary = "Download all that a course holds on one person")
    ResponseEntity<byte[]> exportPerson(Enrolment instructor, @PathVariable String username) {
        return data.export(instructor, username);
    }

    @PostMapping("/erase")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Erase all that a course holds on one person, and their account if no other course has it")
    void erasePerson(Enrolment instructor, @PathVariable String username) {
        data.erase(instructor, username);
    }
}
