package grader.archive;

import grader.exam.AnswerFile;
import grader.lang.source.Text;
import grader.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * All that a folder or an archive holds.
 *
 * @param files in the order of their paths. An inner archive counts as a folder of its name. A file that is no text, or
 *     that was refused, is there with its problem
 * @param outside the entries whose paths climb out of the archive that was given
 * @param litter the paths of what systems and editors leave behind
 * @param archives the paths of the inner archives that were opened
 */
public record Contents(List<AnswerFile> files, List<AnswerFile> outside, List<String> litter, Set<String> archives) {
    private static final Text NO_ARCHIVE = new Text(
            "it is no folder, zip, tar.gz, CSV or xlsx file",
            "ce n’est ni un dossier, ni un fichier zip, tar.gz, CSV ou xlsx");

    /**
     * Throws {@link BadInput} if it cannot be read, or is past a limit.
     *
     * @param leftOut real paths below a folder that are no part of what was handed in
     */
    public static Contents of(Path folderOrArchive, Set<Path> leftOut) {
        String name = folderOrArchive.toString();
        if (Files.isDirectory(folderOrArchive)) {
            return new Unpacking().unpack(name, new Folder(folderOrArchive, leftOut));
        }
        return of(name, Source.of(folderOrArchive));
    }

    /** The same, for an archive in memory. */
    public static Contents of(String name, byte[] archive) {
        return of(name, Source.of(archive));
    }

    private static Contents of(String name, Source source) {
        Packing packing;
        try {
            packing = Packing.of(name, source.head()).orElseThrow(() -> new BadInput(name, NO_ARCHIVE));
        } catch (IOException unreadable) {
            throw new BadInput(name, Unpacking.reasonOf(unreadable));
        }
        if (packing == Packing.UNSUPPORTED) {
            throw new BadInput(name, Unpacking.UNSUPPORTED);
        }
        return new Unpacking().unpack(name, packing.open(name, source));
    }
}
