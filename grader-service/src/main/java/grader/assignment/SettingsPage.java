package grader.assignment;

import grader.course.Assignment;
import grader.course.Course;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.text.BadInput;
import grader.text.NotText;
import grader.text.TextFiles;
import grader.web.Audience;
import grader.web.JsonRequest;
import grader.web.OpenTo;
import grader.web.Refusal;
import grader.web.Transfers;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** Creates an assignment, or changes it. Nothing is stored before the whole form is saved. */
@Controller
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}")
class SettingsPage {
    private static final String NEW = "/new-assignment";
    private static final String SETTINGS = "/assignments/{assignment}/settings";
    private static final int LARGEST_EXAM = 1 << 20;
    private static final Text TAKEN = new Text(
            "Another assignment of the course has the id `{0}`.", "Un autre devoir du cours a l’identifiant `{0}`.");
    private static final Text STALE = new Text(
            "Nothing was saved: the settings have changed since you opened this page. What you typed is kept below; saving again replaces those changes.",
            "Rien n’a été enregistré : les réglages ont changé depuis l’ouverture de cette page. Votre saisie est conservée ; enregistrer de nouveau remplacera ces changements.");
    private static final Text NO_EXAM = new Text("Choose an exam or a file.", "Choisissez un examen ou un fichier.");
    private static final Text TOO_LARGE =
            new Text("An exam’s file has at most 1 MB.", "Le fichier d’un examen ne dépasse pas 1 Mo.");

    private final Assignments assignments;
    private final ExamImport exams;
    private final SettingsView view;

    SettingsPage(Assignments assignments, ExamImport exams, SettingsView view) {
        this.assignments = assignments;
        this.exams = exams;
        this.view = view;
    }

    @GetMapping(NEW)
    ModelAndView showNew(Enrolment instructor) {
        return view.of(instructor, null, blank(instructor, false).unchecked());
    }

    @PostMapping(NEW)
    ModelAndView create(Enrolment instructor, @RequestParam Map<String, String> typed) {
        SettingsForm form = SettingsForm.posted(typed);
        if (!form.asksToSave()) {
            return view.of(instructor, null, form.unchecked());
        }
        Proposal proposal = form.proposal();
        try {
            return saved(assignments.save(instructor, form.id(), stored -> {
                if (stored.isPresent()) {
                    proposal.fields().reject(Assignments.ID, TAKEN.with(form.id()));
                    proposal.fields().requireValid();
                }
                return proposal;
            }));
        } catch (Refusal refusal) {
            return view.refused(instructor, null, proposal, refusal);
        }
    }

    @PostMapping(NEW + "/exam")
    ModelAndView fillNew(
            Enrolment instructor,
            @RequestParam(defaultValue = "") String exam,
            @RequestParam(required = false) @Nullable MultipartFile file,
            Locale locale)
            throws IOException {
        return fill(instructor, null, blank(instructor, true), exam, file, locale);
    }

    @GetMapping(SETTINGS)
    ModelAndView show(Enrolment instructor, Assignment assignment) {
        return view.of(instructor, assignment, stored(assignment).unchecked());
    }

    @PostMapping(SETTINGS)
    ModelAndView change(Enrolment instructor, Assignment assignment, @RequestParam Map<String, String> typed) {
        SettingsForm form = SettingsForm.posted(typed);
        if (!form.asksToSave()) {
            return view.of(instructor, assignment, form.unchecked());
        }
        Proposal proposal = form.proposal();
        Refusal stale = new Refusal(HttpStatus.CONFLICT, STALE);
        try {
            return saved(assignments.save(
                    instructor,
                    assignment.slug(),
                    stored -> stored.filter(form::startedFrom)
                            .map(plan -> proposal)
                            .orElseThrow(() -> stale)));
        } catch (Refusal refusal) {
            Proposal shown = refusal.equals(stale)
                    ? form.replacing(assignments.planOf(assignment)).unchecked()
                    : proposal;
            return view.refused(instructor, assignment, shown, refusal);
        }
    }

    @PostMapping(SETTINGS + "/exam")
    ModelAndView fillExisting(
            Enrolment instructor,
            Assignment assignment,
            @RequestParam(defaultValue = "") String exam,
            @RequestParam(required = false) @Nullable MultipartFile file,
            Locale locale)
            throws IOException {
        return fill(instructor, assignment, stored(assignment), exam, file, locale);
    }

    private ModelAndView fill(
            Enrolment instructor,
            @Nullable Assignment assignment,
            SettingsForm form,
            String shipped,
            @Nullable MultipartFile file,
            Locale locale)
            throws IOException {
        try {
            SettingsForm filled = form.filledFrom(read(instructor.course(), shipped, file), Tongue.of(locale));
            return view.of(instructor, assignment, filled.unchecked()).addObject("filled", true);
        } catch (Refusal refusal) {
            return view.refused(instructor, assignment, form.unchecked(), refusal);
        }
    }

    private ExamImport.Imported read(Course course, String shipped, @Nullable MultipartFile file) throws IOException {
        if (file == null || file.isEmpty()) {
            if (shipped.isEmpty()) {
                throw JsonRequest.invalid(NO_EXAM);
            }
            return exams.shipped(course, shipped);
        }
        if (file.getSize() > LARGEST_EXAM) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, TOO_LARGE);
        }
        String name = String.valueOf(file.getOriginalFilename());
        try {
            return exams.read(course, name.replaceFirst("\\.ya?ml$", ""), TextFiles.decode(file.getBytes()));
        } catch (NotText notText) {
            throw JsonRequest.invalid(new BadInput(name, notText.reason()).explanation());
        }
    }

    private SettingsForm stored(Assignment assignment) {
        return SettingsForm.of(
                assignments.planOf(assignment), assignment.course().zone());
    }

    private static SettingsForm blank(Enrolment instructor, boolean exam) {
        return SettingsForm.of(
                new Plan("", PolicyFields.defaults(exam), List.of()),
                instructor.course().zone());
    }

    private static ModelAndView saved(Assignment assignment) {
        return Transfers.seeOther(assignment.path() + "/settings?saved");
    }
}
