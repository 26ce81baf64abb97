package grader.membership;

import grader.account.Account;
import grader.course.Enrolment;
import grader.course.Role;
import grader.invitation.Link;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping(path = "/api/v1/courses/{course}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "People")
class MemberApi {
    @Schema(name = "Member")
    record MemberJson(
            String username,
            String name,
            String email,
            Role role,

            @Schema(description = "Whether they have a way to sign in.")
            boolean active) {
        static MemberJson of(Member member) {
            Account account = member.account();
            return new MemberJson(
                    account.username(),
                    account.name(),
                    account.email(),
                    member.enrolment().role(),
                    member.active());
        }
    }

    @Schema(description = "What is left out stays as it is. A newcomer is a student by default.")
    record MemberChange(
            @Nullable String name,
            @Nullable String email,
            @Nullable String role) {}

    @Schema(name = "Link")
    record LinkJson(String path, Instant expiresAt) {}

    private final Members members;
    private final Invitations invitations;

    MemberApi(Members members, Invitations invitations) {
        this.members = members;
        this.invitations = invitations;
    }

    @GetMapping("/members")
    @OpenTo(Audience.STAFF)
    @Operation(summary = "List a course's members")
    Listing<MemberJson> listMembers(Enrolment staff, @ParameterObject Paging paging) {
        return Listing.of(members.list(staff, paging.request()).map(MemberJson::of));
    }

    @PutMapping("/members/{username}")
    @Operation(summary = "Add a member, or change one")
    LineJson putMember(
            Enrolment instructor, @PathVariable String username, @RequestBody MemberChange change, Locale locale) {
        FormFields fields = FormFields.of("name", change.name(), "email", change.email(), "role", change.role());
        Optional<Line> line = members.put(instructor, username, fields);
        fields.requireValid();
        return LineJson.of(line.orElseThrow(), locale);
    }

    @DeleteMapping("/members/{username}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a member, whose answers are kept")
    void removeMember(Enrolment instructor, @PathVariable String username) {
        members.remove(instructor, username);
    }

    @PostMapping("/members/{username}/link")
    @Operation(summary = "Make a one-time link at which a member chooses a password")
    LinkJson createLink(Enrolment instructor, @PathVariable String username) {
        Link link = invitations.linkFor(instructor, username);
        return new LinkJson(link.path(), link.expiresAt());
    }

    @PostMapping(path = "/invitations", produces = "text/csv")
    @Operation(summary = "Make a sheet of links for the members who cannot sign in yet")
    ResponseEntity<byte[]> createInvitations(Enrolment instructor, Locale locale) {
        return invitations.sheet(instructor, locale);
    }
}
