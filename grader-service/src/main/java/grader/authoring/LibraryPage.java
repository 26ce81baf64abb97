package grader.authoring;

import grader.catalog.ExerciseVersion;
import grader.course.Assignment;
import grader.course.Enrolment;
import grader.exercise.ExerciseFiles;
import grader.grading.Kinds;
import grader.lang.source.Text;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** Lists the exercises that a course may use, and takes uploads. */
@Controller
@OpenTo(Audience.STAFF)
@RequestMapping("/courses/{course}/exercises")
class LibraryPage {
    private static final Text NO_FILE = new Text("Choose a zip file.", "Choisissez un fichier zip.");

    record Uploaded(Publisher.Published exercise, List<Assignment> holders) {}

    private final Library library;
    private final Publisher publisher;

    LibraryPage(Library library, Publisher publisher) {
        this.library = library;
        this.publisher = publisher;
    }

    @GetMapping
    ModelAndView list(Enrolment staff) {
        return page(staff, "");
    }

    @PostMapping
    @OpenTo(Audience.INSTRUCTORS)
    ModelAndView upload(
            Enrolment author,
            @RequestParam(required = false) @Nullable MultipartFile archive,
            @RequestParam(defaultValue = "") String id)
            throws IOException {
        try {
            List<Uploaded> uploaded = publisher.publishAll(author, read(archive, id.strip())).stream()
                    .map(each -> new Uploaded(each, each.changed() ? library.holders(author, each.id()) : List.of()))
                    .toList();
            return page(author, "").addObject("uploaded", uploaded);
        } catch (Rejected rejected) {
            ModelAndView page = page(author, id).addObject("failures", rejected.failures());
            page.setStatus(rejected.status());
            return page;
        }
    }

    private static List<ExerciseFiles> read(@Nullable MultipartFile archive, String id) throws IOException {
        if (archive == null || archive.isEmpty()) {
            throw new Rejected(List.of(new Failure("", NO_FILE)));
        }
        String name = String.valueOf(archive.getOriginalFilename());
        ExerciseArchive.requireSize(name, archive.getSize());
        return ExerciseArchive.read(name, archive.getBytes(), id);
    }

    private ModelAndView page(Enrolment staff, String typedId) {
        Map<Boolean, List<ExerciseVersion>> byShared =
                library.all(staff).stream().collect(Collectors.partitioningBy(ExerciseVersion::isShared));
        return new ModelAndView("authoring/library")
                .addObject("enrolment", staff)
                .addObject("path", staff.course().path() + "/exercises")
                .addObject("fields", FormFields.of("id", typedId))
                .addObject("own", byShared.get(false))
                .addObject("shared", byShared.get(true))
                .addObject("examples", examples())
                .addObject(
                        "limits",
                        List.of(
                                ExerciseArchive.MOST_MEGABYTES,
                                ExerciseArchive.MOST_EXERCISES,
                                Inspection.MOST_FILES,
                                Inspection.MOST_KILOBYTES));
    }

    /** The id of each kind's example, by the kind's name. */
    private static Map<String, String> examples() {
        Map<String, String> examples = new TreeMap<>();
        Kinds.byName().forEach((name, kind) -> examples.put(name, kind.example()));
        return examples;
    }
}
