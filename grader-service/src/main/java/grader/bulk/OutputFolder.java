package grader.bulk;

import grader.lang.source.Text;
import grader.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * The folder that a run writes. Files are written aside and moved in at the end, grades.csv last, so that an
 * interrupted run leaves no half-written file.
 */
final class OutputFolder implements AutoCloseable {
    static final String GRADES = "grades.csv";
    static final String REPORT = "report.html";
    static final String FEEDBACK = "feedback";
    static final String FEEDBACK_ZIP = "feedback.zip";

    private static final String ASIDE = ".unfinished-";

    /** Shows that the folder of feedback is ours, so that pages in it may be replaced. */
    private static final String OURS = ".grader";

    private static final Pattern MARKS = Pattern.compile("(?i)marks(-\\d+)?\\.(csv|xlsx)");
    private static final Pattern LIKE_MARKS = Pattern.compile("(?i)marks.*\\.(csv|tsv|txt|xlsx?|ods|numbers)");
    private static final Pattern REPLACED = Pattern.compile(
            "grades\\.csv|report\\.html|feedback\\.zip|(moodle|canvas|blackboard|brightspace|roster)-import\\.(csv|xlsx?)");
    private static final Text NOT_OURS = new Text(
            "this folder holds files that Grader did not write; give another --out",
            "ce dossier contient des fichiers que Grader n’a pas écrits ; donnez un autre --out");
    private static final Text WOULD_REPLACE = new Text(
            "the results would replace it; move it, or give another --out",
            "les résultats le remplaceraient ; déplacez-le, ou donnez un autre --out");

    private final Path folder;
    private final Path aside;

    /** @param inputs files that must not be replaced */
    OutputFolder(Path folder, List<Path> inputs) throws IOException {
        this.folder = Files.createDirectories(folder).toRealPath();
        for (Path input : inputs) {
            Path real = input.toRealPath();
            if (real.equals(this.folder) || (this.folder.equals(real.getParent()) && is(REPLACED, real))) {
                throw new BadInput(input.toString(), WOULD_REPLACE);
            }
        }
        Path feedback = folder.resolve(FEEDBACK);
        if (Files.exists(feedback)
                && !Files.exists(feedback.resolve(OURS))
                && !children(feedback).isEmpty()) {
            throw new BadInput(feedback.toString(), NOT_OURS);
        }
        for (Path child : children(folder)) {
            if (String.valueOf(child.getFileName()).startsWith(ASIDE)) {
                PathUtils.deleteDirectory(child);
            }
        }
        this.aside = Files.createDirectory(
                this.folder.resolve(ASIDE + ProcessHandle.current().pid()));
        Files.createFile(Files.createDirectory(aside.resolve(FEEDBACK)).resolve(OURS));
    }

    /** The sheets of marks that earlier runs wrote, and a person may have filled in or saved as workbooks. */
    static List<Path> markSheets(Path folder) throws IOException {
        return Files.isDirectory(folder)
                ? children(folder).stream().filter(child -> is(MARKS, child)).toList()
                : List.of();
    }

    /** Sheets of marks that were saved under a name or in a format that is not read. */
    static List<Path> copiesOfMarkSheets(Path folder) throws IOException {
        return children(folder).stream()
                .filter(child -> is(LIKE_MARKS, child) && !is(MARKS, child))
                .toList();
    }

    /** A name for a sheet of marks that no file has. */
    String newMarkSheet() {
        String name = "marks";
        for (int number = 2;
                Files.exists(folder.resolve(name + ".csv")) || Files.exists(folder.resolve(name + ".xlsx"));
                number++) {
            name = "marks-" + number;
        }
        return name + ".csv";
    }

    /** Where to write a file until the run ends. */
    Path pending(String name) {
        return aside.resolve(name);
    }

    /** Also removes what an earlier run wrote and this one did not, since it holds old grades. */
    void publish() throws IOException {
        List<Path> written = children(aside);
        if (!Files.exists(folder.resolve(FEEDBACK).resolve(OURS))) {
            keepOthersFiles();
        }
        publishFeedback();
        for (Path old : children(folder)) {
            if (is(REPLACED, old) && !Files.exists(aside.resolve(old.getFileName()))) {
                Files.delete(old);
            }
        }
        for (Path file : written) {
            if (is(MARKS, file)) {
                Files.move(file, folder.resolve(file.getFileName()));
            } else if (!file.endsWith(FEEDBACK) && !file.endsWith(GRADES)) {
                replace(file, folder);
            }
        }
        replace(aside.resolve(GRADES), folder);
    }

    /** In a folder that no run has written, a file such as grades.csv is the instructor's own. */
    private void keepOthersFiles() throws IOException {
        for (Path file : children(folder)) {
            if (is(REPLACED, file)) {
                String name = "old-" + file.getFileName();
                while (Files.exists(folder.resolve(name))) {
                    name = "old-" + name;
                }
                Files.move(file, folder.resolve(name));
            }
        }
    }

    private void publishFeedback() throws IOException {
        Path feedback = folder.resolve(FEEDBACK);
        if (!Files.exists(feedback)) {
            Files.move(aside.resolve(FEEDBACK), feedback);
            return;
        }
        for (Path old : children(feedback)) {
            if (old.toString().endsWith(".html")
                    && !Files.exists(aside.resolve(FEEDBACK).resolve(old.getFileName()))) {
                Files.delete(old);
            }
        }
        for (Path page : children(aside.resolve(FEEDBACK))) {
            replace(page, feedback);
        }
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(aside);
    }

    private static void replace(Path file, Path into) throws IOException {
        Files.move(file, into.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }

    private static boolean is(Pattern name, Path file) {
        return name.matcher(String.valueOf(file.getFileName())).matches();
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }
}
