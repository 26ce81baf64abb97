package grader.membership;

import grader.course.Enrolment;
import grader.invitation.Link;
import grader.text.Folding;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import grader.web.Transfers;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}")
class MemberPages {
    private final Members members;
    private final Invitations invitations;

    MemberPages(Members members, Invitations invitations) {
        this.members = members;
        this.invitations = invitations;
    }

    @GetMapping("/members")
    @OpenTo(Audience.STAFF)
    ModelAndView list(Enrolment staff, Paging paging) {
        return page("members", staff, FormFields.of())
                .addObject("list", Listing.of(members.list(staff, paging.request())))
                .addObject("former", members.former(staff.course()));
    }

    @GetMapping("/new-member")
    ModelAndView newMember(Enrolment instructor) {
        return page("new-member", instructor, FormFields.of());
    }

    @PostMapping("/new-member")
    ModelAndView add(Enrolment instructor, @RequestParam Map<String, String> typed) {
        FormFields fields = new FormFields(typed);
        Optional<Line> added = members.add(instructor, fields);
        if (added.isEmpty()) {
            return page("new-member", instructor, fields);
        }
        Link link = added.get().invitation();
        return link == null
                ? Transfers.seeOther(
                        Members.pathOf(instructor.course(), added.get().entry().username()) + "?existed")
                : link.page(instructor);
    }

    @GetMapping("/members/{username}")
    ModelAndView show(Enrolment instructor, @PathVariable String username) {
        Member member = members.find(instructor, username);
        FormFields stored = FormFields.of(
                "name",
                member.account().name(),
                "email",
                member.account().email(),
                "role",
                member.enrolment().role());
        return page("member", instructor, stored).addObject("member", member);
    }

    @PostMapping("/members/{username}")
    ModelAndView change(Enrolment instructor, @PathVariable String username, @RequestParam Map<String, String> typed) {
        Member member = members.find(instructor, username);
        FormFields fields = new FormFields(typed);
        return members.put(instructor, username, fields).isPresent()
                ? afterChangeTo(username, instructor, "saved")
                : page("member", instructor, fields).addObject("member", member);
    }

    @PostMapping("/members/{username}/remove")
    ModelAndView remove(Enrolment instructor, @PathVariable String username) {
        members.remove(instructor, username);
        return afterChangeTo(username, instructor, "removed");
    }

    @PostMapping("/members/{username}/link")
    ModelAndView link(Enrolment instructor, @PathVariable String username) {
        return invitations.linkFor(instructor, username).page(instructor);
    }

    @PostMapping("/invitations")
    ResponseEntity<byte[]> sheet(Enrolment instructor, Locale locale) {
        return invitations.sheet(instructor, locale);
    }

    /** One who changes their own place may no longer see the list. */
    private static ModelAndView afterChangeTo(String username, Enrolment instructor, String notice) {
        boolean own = Folding.id(username).equals(instructor.account().username());
        return Transfers.seeOther(own ? "/" : instructor.course().path() + "/members?" + notice);
    }

    private static ModelAndView page(String name, Enrolment staff, FormFields fields) {
        return new ModelAndView("people/" + name, fields.isValid() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT)
                .addObject("enrolment", staff)
                .addObject("fields", fields)
                .addObject("roles", RoleNames.GIVEN);
    }
}
