package grader.bulk;

import grader.archive.Contents;
import grader.exam.Exam;
import grader.handin.Download;
import grader.handin.Origin;
import grader.lang.source.Text;
import grader.sheet.Sheet;
import grader.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the files that a command is given. */
public final class InputFiles {
    private static final Text UNREADABLE = new Text("it cannot be read ({0})", "lecture impossible ({0})");
    private static final Text MISSING = new Text("no such file", "ce fichier n’existe pas");
    private static final Text NOBODY = new Text("it holds no submission", "aucun rendu ne s’y trouve");
    private static final Text NOBODY_BUT =
            new Text("it holds no submission; `{0}`: {1}", "aucun rendu ne s’y trouve ; `{0}` : {1}");

    private InputFiles() {}

    public static Sheet sheet(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Sheet.read(file.toString(), in.readNBytes(Sheet.MOST_BYTES + 1));
        } catch (NoSuchFileException missing) {
            throw new BadInput(file.toString(), MISSING);
        } catch (IOException unreadable) {
            throw new BadInput(file.toString(), UNREADABLE.with(String.valueOf(unreadable.getMessage())));
        }
    }

    /**
     * A folder, an archive or a sheet of form answers. Throws {@link BadInput} if it holds nobody's answer.
     *
     * @param others files and folders that may lie among the submissions, and are none
     */
    public static Download download(Path submissions, Exam exam, Optional<Origin> layout, List<Path> others)
            throws IOException {
        boolean isFolder = Files.isDirectory(submissions);
        boolean isForm = !isFolder && layout.map(Origin.FORM::equals).orElse(Download.isSheet(submissions.toString()));
        Set<Path> leftOut = new HashSet<>();
        for (Path other : others) {
            leftOut.add(Files.exists(other) ? other.toRealPath() : other);
        }
        Download download = isForm
                ? Download.ofForm(sheet(submissions))
                : Download.of(Contents.of(submissions, leftOut), !isFolder, exam, layout);
        if (download.handins().isEmpty()) {
            Text reason = download.unclaimed().stream()
                    .map(file -> NOBODY_BUT.with(file.name(), file.problem().orElseThrow()))
                    .findFirst()
                    .orElse(NOBODY);
            throw new BadInput(submissions.toString(), reason);
        }
        return download;
    }
}
