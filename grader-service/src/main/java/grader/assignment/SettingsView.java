package grader.assignment;

import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.course.Assignment;
import grader.course.Course;
import grader.course.Enrolment;
import grader.exam.ExamFiles;
import grader.exam.ExamShelf;
import grader.web.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Fills the template of the page that creates an assignment or changes it. */
@Component
class SettingsView {
    /**
     * One exercise of the list.
     *
     * @param version null if the course has no such exercise
     * @param elsewhere the titles of the other assignments that hold it
     */
    record Line(
            int number, String exercise, @Nullable ExerciseVersion version, boolean answered, List<String> elsewhere) {}

    private final Catalog catalog;
    private final Activity activity;

    SettingsView(Catalog catalog, Activity activity) {
        this.catalog = catalog;
        this.activity = activity;
    }

    /** With no assignment, it is the page of a new one. */
    ModelAndView of(Enrolment instructor, @Nullable Assignment assignment, Proposal proposal) {
        Course course = instructor.course();
        Map<String, ExerciseVersion> usable = new TreeMap<>();
        catalog.all(course.id()).forEach(version -> usable.put(version.exerciseId(), version));
        Set<String> answered = assignment == null ? Set.of() : activity.answered(assignment);
        Map<String, List<String>> elsewhere = activity.setElsewhere(course, assignment);
        List<Line> lines = new ArrayList<>();
        for (Row row : proposal.rows()) {
            String id = row.exercise();
            lines.add(new Line(
                    lines.size() + 1,
                    id,
                    usable.get(id),
                    answered.contains(id),
                    elsewhere.getOrDefault(id, List.of())));
        }
        lines.forEach(line -> usable.remove(line.exercise()));
        List<ExerciseVersion> others = usable.values().stream()
                .sorted(Comparator.comparing(ExerciseVersion::isShared))
                .toList();
        return new ModelAndView("assignment/settings")
                .addObject("enrolment", instructor)
                .addObject("assignment", assignment)
                .addObject(
                        "path",
                        assignment == null ? course.path() + "/new-assignment" : assignment.path() + "/settings")
                .addObject("fields", proposal.fields())
                .addObject("lines", lines)
                .addObject("others", others)
                .addObject("begun", assignment != null && activity.hasBegun(assignment))
                .addObject(
                        "exams", ExamShelf.shipped().stream().map(ExamFiles::id).toList());
    }

    ModelAndView refused(Enrolment instructor, @Nullable Assignment assignment, Proposal proposal, Refusal refusal) {
        ModelAndView page = of(instructor, assignment, proposal);
        page.setStatus(refusal.getStatusCode());
        // A mistake in a field is shown beside it.
        return proposal.fields().isValid() ? page.addObject("refusal", refusal.explanation()) : page;
    }
}
