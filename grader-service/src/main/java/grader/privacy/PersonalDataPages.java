package grader.privacy;

import grader.account.Account;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.membership.Members;
import grader.text.Folding;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Transfers;
import java.util.Map;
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
@RequestMapping("/courses/{course}/members/{username}")
class PersonalDataPages {
    private static final Text UNCONFIRMED = new Text("Type {0} to confirm.", "Tapez {0} pour confirmer.");

    private final PersonalData data;

    PersonalDataPages(PersonalData data) {
        this.data = data;
    }

    @GetMapping("/data")
    ModelAndView show(Enrolment instructor, @PathVariable String username) {
        return page(instructor, data.subject(instructor, username), FormFields.of());
    }

    @GetMapping("/export")
    ResponseEntity<byte[]> export(Enrolment instructor, @PathVariable String username) {
        return data.export(instructor, username);
    }

    @PostMapping("/erase")
    ModelAndView erase(Enrolment instructor, @PathVariable String username, @RequestParam Map<String, String> typed) {
        Account person = data.subject(instructor, username);
        FormFields fields = new FormFields(typed);
        if (!Folding.id(fields.typed("confirm")).equals(person.username())) {
            fields.reject("confirm", UNCONFIRMED.with(person.username()));
            return page(instructor, person, fields);
        }
        data.erase(instructor, username);
        return Transfers.seeOther(instructor.course().path() + "/members?erased");
    }

    private static ModelAndView page(Enrolment instructor, Account person, FormFields fields) {
        return new ModelAndView("people/data", fields.isValid() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT)
                .addObject("enrolment", instructor)
                .addObject("username", person.username())
                .addObject("memberPath", Members.pathOf(instructor.course(), person.username()))
                .addObject("fields", fields);
    }
}
