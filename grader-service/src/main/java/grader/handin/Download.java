package grader.handin;

import static java.util.stream.Collectors.toSet;

import grader.archive.Contents;
import grader.exam.AnswerFile;
import grader.exam.Exam;
import grader.lang.source.Text;
import grader.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
            "it is not named as a student's file is ({0})", "il n’est pas nommé comme le fichier d’un étudiant ({0})");
    private static final Text ONLY_LITTER = new Text(
            "it is a hidden file or a backup, and nothing else was handed in",
            "c’est un fichier caché ou une sauvegarde, et rien d’autre n’a été rendu");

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
                .filter(system -> origin.map(system.origin()::equals).orElseGet(() -> system.fits(contents.files())))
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
        if (layout.origin() != Origin.PLAIN) {
            parts.addAll(ofThoseWithOnlyLitter(contents.litter(), layout, parts));
        }
        return new Download(layout.origin(), Attempts.handins(parts), unclaimed, ignored, layout.title());
    }

    /** The LMS says that they handed in, so they must not pass for absent. */
    private static List<Part> ofThoseWithOnlyLitter(List<String> litter, Layout layout, List<Part> others) {
        Set<String> senders = others.stream().map(part -> part.sender().key()).collect(toSet());
        return litter.stream()
                .flatMap(path -> layout.place(AnswerFile.unreadable(path, ONLY_LITTER)).stream())
                .filter(part -> !part.path().contains("__MACOSX/")
                        && !part.sender().name().startsWith("."))
                .filter(part -> !part.sender().id().isEmpty()
                        && !senders.contains(part.sender().key()))
                .toList();
    }
}
