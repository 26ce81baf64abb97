package grader.authoring;

import grader.catalog.ExerciseVersion;
import grader.course.Enrolment;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.Task;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import grader.report.Feedback;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Refusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** One exercise for its course's staff: a student's variant, its key, a form to try it, and its versions. */
@Controller
@OpenTo(Audience.STAFF)
@RequestMapping("/courses/{course}/exercises/{exercise}")
class PreviewPage {
    private static final String STUDENT = "student";
    private static final Text NO_STUDENT = new Text(
            "Nobody in the course has this username; your own variant is shown.",
            "Personne dans le cours n’a cet identifiant ; votre propre variante est affichée.");

    private final Library library;
    private final Previews previews;

    PreviewPage(Library library, Previews previews) {
        this.library = library;
        this.previews = previews;
    }

    @GetMapping
    ModelAndView show(
            Enrolment staff,
            @PathVariable String exercise,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(defaultValue = "") String student) {
        return page(staff, library.version(staff, exercise, version), student, Optional.empty());
    }

    @PostMapping
    ModelAndView tryAnswer(
            Enrolment staff,
            @PathVariable String exercise,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(defaultValue = "") String student,
            @RequestParam String trial) {
        return page(staff, library.version(staff, exercise, version), student, Optional.of(trial));
    }

    private ModelAndView page(Enrolment staff, ExerciseVersion version, String student, Optional<String> trial) {
        ModelAndView page = new ModelAndView("authoring/preview");
        FormFields fields = FormFields.of(STUDENT, student);
        Task task;
        try {
            task = previews.task(staff, version, student);
        } catch (Refusal unknown) {
            fields.reject(STUDENT, NO_STUDENT);
            page.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            task = previews.task(staff, version, "");
        }
        if (trial.isPresent()) {
            addResult(page, task, trial.get());
        }
        String id = version.exerciseId();
        Exercise exercise = previews.exercise(version);
        return page.addObject("enrolment", staff)
                .addObject("path", Library.pathOf(staff.course(), id))
                .addObject("version", version)
                .addObject("exercise", exercise)
                .addObject("task", task)
                .addObject("fields", fields)
                .addObject("students", exercise.varies() ? previews.students(staff) : List.of())
                .addObject("trial", trial.orElseGet(task::starter))
                .addObject("files", library.files(version).files())
                .addObject("history", library.history(staff, id))
                .addObject("holders", library.holders(staff, id));
    }

    private void addResult(ModelAndView page, Task task, String answer) {
        try {
            Result result = previews.grade(task, answer);
            page.addObject("result", result)
                    .addObject("verdict", Verdict.on(result.score(), result.maxScore()))
                    .addObject("marked", Feedback.on(answer, result.checks()));
        } catch (Refusal refusal) {
            page.setStatus(refusal.getStatusCode());
            page.addObject("refusal", refusal.explanation());
        }
    }
}
