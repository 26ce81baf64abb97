package grader.handin;

import grader.exam.AnswerFile;
import java.util.List;
import java.util.Optional;

/** How one system names the files of a download. */
interface Layout {
    Origin origin();

    /** Nothing for a file that is not named in this way. */
    Optional<Part> place(AnswerFile file);

    /** Whether a file is named in this way. Its content is not read. */
    default boolean recognises(AnswerFile file) {
        return place(AnswerFile.of(file.name(), "")).isPresent();
    }

    /** Whether these files are the system's download. Half are enough, since an instructor may have added some. */
    default boolean fits(List<AnswerFile> files) {
        long placed = files.stream().filter(this::recognises).count();
        return placed > 0 && 2 * placed >= files.size();
    }

    /** Whether a file is the system's own, and nobody's answer. */
    default boolean isIndex(AnswerFile file) {
        return false;
    }

    /** The assignment's title, if the names give it. */
    default Optional<String> title() {
        return Optional.empty();
    }
}
