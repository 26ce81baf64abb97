package grader.authoring;

import grader.catalog.ExerciseVersion;
import grader.course.Enrolment;
import grader.exercise.ExerciseFiles;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Transfers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Edits the files of an exercise, or of a copy that becomes a new one. */
@Controller
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}")
class FilesPage {
    private static final String NEW = "/new-exercise";
    private static final String EDIT = "/exercises/{exercise}/edit";
    /** Sent by the button that asks for room for one more file, and publishes nothing. */
    private static final String MORE = "more";

    private final Library library;
    private final Publisher publisher;

    FilesPage(Library library, Publisher publisher) {
        this.library = library;
        this.publisher = publisher;
    }

    @GetMapping(NEW)
    ModelAndView showNew(Enrolment author, @RequestParam(defaultValue = "") String from) {
        if (from.isEmpty()) {
            return page(
                    author,
                    new FilesForm("", 0, List.of(new FilesForm.Entry(ExerciseFiles.MANIFEST, "", false))),
                    List.of());
        }
        ExerciseFiles model = library.files(library.version(author, from, null));
        return page(author, FilesForm.of(new ExerciseFiles(from + "-copy", model.files()), 0), List.of());
    }

    @PostMapping(NEW)
    ModelAndView create(
            Enrolment author, @RequestParam(defaultValue = "") String id, @RequestParam Map<String, String> typed) {
        return publish(author, FilesForm.posted(id, 0, typed), typed.containsKey(MORE));
    }

    /** Starting from an older version is how one goes back to it. */
    @GetMapping(EDIT)
    ModelAndView show(
            Enrolment author,
            @PathVariable String exercise,
            @RequestParam(required = false) @Nullable Integer version) {
        int current = library.version(author, exercise, null).number();
        ExerciseVersion start = library.version(author, exercise, version == null ? current : version);
        return page(author, FilesForm.of(library.files(start), current), List.of());
    }

    @PostMapping(EDIT)
    ModelAndView change(
            Enrolment author,
            @PathVariable String exercise,
            @RequestParam int basedOn,
            @RequestParam Map<String, String> typed) {
        return publish(author, FilesForm.posted(exercise, basedOn, typed), typed.containsKey(MORE));
    }

    ModelAndView page(Enrolment author, FilesForm form, List<Failure> failures) {
        boolean isNew = form.basedOn() == 0;
        String exercisePath = Library.pathOf(author.course(), form.id());
        return new ModelAndView("authoring/files")
                .addObject("enrolment", author)
                .addObject("isNew", isNew)
                .addObject("exercisePath", exercisePath)
                .addObject("path", isNew ? author.course().path() + NEW : exercisePath + "/edit")
                .addObject("fields", FormFields.of("id", form.id(), "basedOn", form.basedOn()))
                .addObject("entries", form.shown())
                .addObject("failures", failures)
                .addObject(
                        "failuresByFile",
                        failures.stream()
                                .filter(failure -> !failure.file().isEmpty())
                                .collect(Collectors.groupingBy(Failure::file)))
                .addObject("holders", isNew ? List.of() : library.holders(author, form.id()));
    }

    private ModelAndView publish(Enrolment author, FilesForm form, boolean onlyMore) {
        if (onlyMore) {
            return page(author, form, List.of());
        }
        try {
            boolean changed = publisher
                    .publish(author, form.files(), Optional.of(form.basedOn()))
                    .changed();
            return Transfers.seeOther(
                    Library.pathOf(author.course(), form.id()) + (changed ? "?published" : "?unchanged"));
        } catch (Rejected rejected) {
            boolean stale = rejected.status() == HttpStatus.CONFLICT && form.basedOn() > 0;
            FilesForm kept =
                    stale ? form.over(library.version(author, form.id(), null).number()) : form;
            ModelAndView page = page(author, kept, rejected.failures()).addObject("stale", stale);
            page.setStatus(rejected.status());
            return page;
        }
    }
}
