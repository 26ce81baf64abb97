package grader.handin;

import grader.archive.Contents;
import grader.exam.AnswerFile;
import grader.exam.Exam;
import grader.lang.source.Text;
import grader.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a class handed in, sorted by student.
 *
 * @param unclaimed files that are nobody's, each with the reason as its problem
 * @param ignored the paths of system litter and of the LMS's own index
 * @param title the assignment's title in the LMS, if the download gives it
 */
public record Download(
        Origin origin, List<Handin> handins, List<AnswerFile> unclaimed, List<String> ignored, Optional<String> title) {

    private static final Pattern SHEET = Pattern.compile("(?is).*\\.(csv|tsv|xlsx?|ods)");
    private static final Text UNCLAIMED = new Text(
            "it is not named as {0} names a student's file",
            "il n’est pas nommé comme {0} nomme le fichier d’un étudiant");

    public static boolean isSheet(String name) {
        return SHEET.matcher(name).matches();
    }

    /** A sheet with a student a row. Throws {@link BadInput} if it is not one. */
    public static Download ofForm(Sheet sheet) {
        return new Download(
                Origin.FORM, Attempts.handins(new Forms(sheet).parts()), List.of(), List.of(), Optional.empty());
    }

    /**
     * The files of a folder or an archive.
     *
     * @param origin the layout to read them in, instead of the one that most of them have
     */
    public static Download of(Contents contents, boolean isArchive, Exam exam, Optional<Origin> origin) {
        List<Layout> systems = List.of(
                new MoodleLayout(),
                new BlackboardLayout(contents.files()),
                new BrightspaceLayout(),
                new CanvasLayout());
        Layout layout = systems.stream()
                .filter(system -> origin.map(system.origin()::equals).orElseGet(() -> fits(system, contents.files())))
                .findFirst()
                .orElseGet(() -> new PlainLayout(contents, isArchive, exam::isNamedBy));
        List<Part> parts = new ArrayList<>();
        List<AnswerFile> unclaimed = new ArrayList<>(contents.outside());
        List<String> ignored = new ArrayList<>(contents.litter());
        for (AnswerFile file : contents.files()) {
            Optional<Part> part = layout.place(file);
            if (part.isPresent()) {
                parts.add(part.get());
            } else if (layout.isIndex(file)) {
                ignored.add(file.name());
            } else {
                Text reason =
                        file.problem().orElse(UNCLAIMED.with(layout.origin().description()));
                unclaimed.add(AnswerFile.unreadable(file.name(), reason));
            }
        }
        return new Download(layout.origin(), Attempts.handins(parts), unclaimed, ignored, layout.title());
    }

    /** Half are enough, since an instructor may have added some files. */
    private static boolean fits(Layout layout, List<AnswerFile> files) {
        long placed = files.stream().filter(layout::recognises).count();
        return placed > 0 && 2 * placed >= files.size();
    }
}
