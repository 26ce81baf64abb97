package grader.assignment;

import grader.catalog.Catalog;
import grader.course.Course;
import grader.exam.Exam;
import grader.exam.ExamFiles;
import grader.exam.ExamShelf;
import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseFolder;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.web.JsonRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Turns an exam file into an assignment's exercises. It stores nothing. */
@Service
class ExamImport {
    private static final Text UNKNOWN =
            new Text("No shipped exam is named `{0}`.", "Aucun examen fourni ne s’appelle `{0}`.");

    record Imported(Text title, List<Row> rows) {}

    private final Catalog catalog;

    ExamImport(Catalog catalog) {
        this.catalog = catalog;
    }

    Imported shipped(Course course, String id) {
        ExamFiles exam = ExamShelf.shipped(id).orElseThrow(() -> JsonRequest.invalid(UNKNOWN.with(Excerpt.of(id))));
        return read(course, exam.id(), exam.manifest());
    }

    /** The file's exercises must be among those that the course may use. Throws a {@link Refusal} for a mistake. */
    Imported read(Course course, String name, String yaml) {
        Exam exam;
        try {
            exam = Exam.load(new ExamFiles(name, yaml, new TreeMap<>(), listed -> find(course, listed)));
        } catch (BrokenExercise broken) {
            throw JsonRequest.invalid(Text.of(String.valueOf(broken.getMessage())));
        }
        Map<String, String> idByLabel = exam.entries().stream()
                .collect(Collectors.toMap(
                        Exam.Entry::label, entry -> entry.exercise().id()));
        List<Row> rows = exam.entries().stream()
                .map(entry -> new Item(
                        entry.exercise().id(),
                        Item.unlessPlace(entry.label(), exam.entries().indexOf(entry) + 1),
                        entry.points(),
                        entry.uses().stream().map(idByLabel::get).toList()))
                .map(Item::typed)
                .toList();
        return new Imported(exam.title(), rows);
    }

    /** A file names an exercise by its id, or by a path that ends with TOPIC/NAME. */
    private Optional<ExerciseFiles> find(Course course, String listed) {
        List<String> names = Stream.of(listed.split("/", -1))
                .filter(name -> !Set.of("", ".", "..").contains(name))
                .toList();
        String id = String.join("-", names.subList(Math.max(0, names.size() - 2), names.size()));
        return catalog.current(course.id(), ExerciseFolder.id("", id)).map(catalog::files);
    }
}
