package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import grader.archive.Archives;
import grader.archive.Contents;
import grader.exam.AnswerFile;
import grader.sheet.Sheet;
import grader.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code grade} on {@code sign-power2}, which is out of 3, in a folder of its own. */
abstract class GradeFixture {
    static final String THREE = "power2: Pos\nf: Neg\nzero: Zero\n";
    static final String TWO = "power2: Pos\nf: Pos\nzero: Zero\n";
    static final String ONE = "power2: Neg\nf: Pos\nzero: Zero\n";

    @TempDir
    Path folder;

    Path file(String name, Object content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(
                folder.resolve(name),
                content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8));
    }

    Path zip(Object... namesAndContents) throws IOException {
        return file("download.zip", Archives.zip(namesAndContents));
    }

    Run attempt(Object exercise, Path submissions, Object... options) {
        return Run.grader(Stream.concat(Stream.of("grade", exercise, submissions, "--out", out("")), Stream.of(options))
                .toArray());
    }

    Run grade(Path submissions, Object... options) {
        Run run = attempt("sign-power2", submissions, options);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    Path out(String name) {
        return folder.resolve("out").resolve(name);
    }

    List<String> lines(String name) throws IOException {
        return TextFiles.decode(Files.readAllBytes(out(name))).lines().toList();
    }

    /** The student, the score and the status of each row of grades.csv. */
    List<String> grades() throws IOException {
        return Sheet.read("grades", Files.readAllBytes(out("grades.csv"))).rows().stream()
                .skip(1)
                .map(row -> String.join(" ", row.get(0), row.get(1), row.get(3)))
                .toList();
    }

    Document page(String name) throws IOException {
        return Jsoup.parse(out(name).toFile(), "UTF-8");
    }

    List<String> feedbackNames() {
        return Contents.of(out("feedback.zip"), Set.of()).files().stream()
                .map(AnswerFile::name)
                .toList();
    }
}
