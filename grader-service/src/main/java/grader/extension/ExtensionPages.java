package grader.extension;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import grader.web.Refusal;
import grader.web.Transfers;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The list of extensions, and one student's form, which always starts from what they have. */
@Controller
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/extensions")
class ExtensionPages {
    private static final String STUDENT = "student";
    private static final Text UNKNOWN =
            new Text("No student of this course has this username.", "Aucun étudiant du cours n’a cet identifiant.");

    private final Extensions extensions;

    ExtensionPages(Extensions extensions) {
        this.extensions = extensions;
    }

    @GetMapping
    @OpenTo(Audience.STAFF)
    ModelAndView list(Enrolment enrolment, Assignment assignment, Paging paging) {
        return listPage(enrolment, assignment, paging, FormFields.of());
    }

    @GetMapping("/edit")
    ModelAndView edit(Enrolment enrolment, Assignment assignment, @RequestParam(defaultValue = "") String student) {
        Extensions.Holder holder;
        try {
            holder = extensions.of(enrolment, assignment, student);
        } catch (Refusal unknown) {
            FormFields fields = FormFields.of(STUDENT, student);
            fields.reject(STUDENT, UNKNOWN);
            return mistaken(listPage(enrolment, assignment, new Paging(null, null), fields));
        }
        return formPage(
                enrolment, holder, holder.grant().fields(assignment.course().zone()));
    }

    @PostMapping
    ModelAndView grant(Enrolment enrolment, Assignment assignment, @RequestParam Map<String, String> typed) {
        FormFields fields = new FormFields(typed);
        Extensions.Holder holder = extensions.of(enrolment, assignment, fields.typed(STUDENT));
        Grant grant = Grant.read(fields, assignment);
        if (!fields.isValid()) {
            return mistaken(formPage(enrolment, holder, fields));
        }
        if (grant.equals(Grant.NOTHING)) {
            return mistaken(formPage(enrolment, holder, fields)).addObject("refusal", Extensions.EMPTY);
        }
        extensions.set(enrolment, assignment, holder.student(), grant);
        return Transfers.seeOther(assignment.path() + "/extensions");
    }

    @PostMapping("/withdraw")
    ModelAndView withdraw(Enrolment enrolment, Assignment assignment, @RequestParam String student) {
        extensions.set(
                enrolment,
                assignment,
                extensions.of(enrolment, assignment, student).student(),
                Grant.NOTHING);
        return Transfers.seeOther(assignment.path() + "/extensions");
    }

    private ModelAndView listPage(Enrolment enrolment, Assignment assignment, Paging paging, FormFields fields) {
        return new ModelAndView("extension/list")
                .addObject("enrolment", enrolment)
                .addObject("assignment", assignment)
                .addObject("listing", Listing.of(extensions.list(enrolment, assignment, paging.request())))
                .addObject("fields", fields);
    }

    private static ModelAndView formPage(Enrolment enrolment, Extensions.Holder holder, FormFields fields) {
        return new ModelAndView("extension/form")
                .addObject("enrolment", enrolment)
                .addObject("assignment", holder.terms().assignment())
                .addObject(STUDENT, holder.student())
                .addObject("terms", holder.terms())
                .addObject("fields", fields);
    }

    private static ModelAndView mistaken(ModelAndView page) {
        page.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        return page;
    }
}
