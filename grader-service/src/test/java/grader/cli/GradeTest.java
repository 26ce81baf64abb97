package grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import grader.archive.Archives;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradeTest extends GradeFixture {
    @Test
    void gradesAPlainFolderAndAccountsForEveryFile() throws IOException {
        file("in/ann.example.txt", THREE);
        file("in/bob/réponse.txt", TWO);
        file("in/bob/README", "I found it hard.");
        file("in/cat.tar.gz", Archives.tarGz("work/a.txt", ONE, "work/._a.txt", "x"));
        file("in/dan.pdf", "%PDF-1.4");
        file("in/eve/a.txt", THREE);
        file("in/eve/b.txt", ONE);
        file("in/fay.txt", "");
        file("in/gus/note.txt", "power2: Neg");
        file("in/gus/scan.png", new byte[] {(byte) 0x89, 'P', 'N', 'G'});
        Run run = grade(folder.resolve("in"));

        assertThat(lines("grades.csv"))
                .containsExactly(
                        "student,score,max_score,status,sign-power2",
                        "ann.example,3,3,graded,3",
                        "bob,2,3,graded,2",
                        "cat,1,3,graded,1",
                        "dan,0,3,unreadable,0",
                        "eve,1,3,needs-review,1",
                        "fay,0,3,unreadable,0",
                        "gus,0,3,needs-review,0");
        assertThat(run.err()).contains("dan: dan.pdf: this is a PDF file");
        assertThat(page("report.html").selectFirst("section").text())
                .contains("README", "dan.pdf", "a.txt, b.txt", "fay.txt", "scan.png");
        assertThat(page("feedback/bob.html").text()).contains("2 / 3", "Not Pos: f(0) = -1.");
    }

    @Test
    void aNamedFileWinsUnlessAnotherEarnsMore() throws IOException {
        grade(zip(
                "class/ann/power2.txt",
                THREE,
                "class/ann/old.txt",
                ONE,
                "class/bob/power2.txt",
                ONE,
                "class/bob/final.txt",
                THREE,
                "class/cat/a.txt",
                TWO,
                "class/cat/copy.txt",
                TWO));
        assertThat(grades()).containsExactly("ann 3 graded", "bob 1 needs-review", "cat 2 graded");
    }

    @Test
    void anExamFindsAnswersByHeadingNameAndContent() throws IOException {
        Path exam = file(
                "quiz.yaml",
                "title: Quiz\nexercises: [{exercise: sign-power2}, {exercise: lazy-affiche}, {exercise: lazy-effects}]");
        String printed = "3\n1\n";
        attempt(
                exam,
                zip(
                        "2.txt",
                        THREE,
                        "ann/q1.txt",
                        TWO,
                        "ann/other.txt",
                        printed,
                        "bob.md",
                        "Question 1\n" + ONE + "Question 3\nOrder matters.",
                        "cat/q1.txt",
                        THREE,
                        "cat/rest.pdf",
                        "%PDF-"));
        assertThat(lines("grades.csv"))
                .containsExactly(
                        "student,score,max_score,status,sign-power2,lazy-affiche,lazy-effects",
                        "2,3,8,graded,3,0,0",
                        "ann,4,8,graded,2,2,0",
                        "bob,1,8,needs-review,1,0,0",
                        "cat,3,8,needs-review,3,0,0");
        assertThat(lines("marks.csv")).hasSize(4);
    }

    @Test
    void aSecondRunReadsTheMarksAndNeverRewritesThem() throws IOException {
        Path answers = zip("007.pdf", "%PDF-", "bob.txt", TWO);
        grade(answers);
        String row = lines("marks.csv").get(1);
        String filled = "Student;Question;Mark;Comment;Fingerprint\n7;sign-power2;2,5;Très bien;"
                + row.substring(row.lastIndexOf(',') + 1) + "\nBOB;;0;;\nzed;;1;;\n";
        byte[] saved = filled.getBytes(Charset.forName("windows-1252"));
        file("out/marks.csv", saved);

        assertThat(grade(answers).err()).contains("marks.csv:4: no submission is from `zed`");
        assertThat(grades()).containsExactly("007 2.5 graded", "bob 0 graded");
        assertThat(page("feedback/007.html").text()).contains("2.5 / 3", "Très bien");

        grade(zip("007.txt", ONE, "cat.pdf", "%PDF-"));
        assertThat(grades()).containsExactly("007 1 needs-review", "cat 0 unreadable");
        assertThat(lines("marks-2.csv").get(1)).contains("was given to another answer");
        assertThat(out("marks.csv")).hasBinaryContent(saved);
        assertThat(out("feedback/bob.html")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bob,,4", "bob,,-1", "bob,,good", "bob,7,1", "bob,,1\nbob,,2"})
    void aMarkThatCannotBeAppliedStopsTheRunAndKeepsTheOldGrades(String row) throws IOException {
        Path answers = zip("ann.txt", ONE, "bob.txt", TWO);
        grade(answers);
        file("out/marks.csv", "student,question,mark\n" + row);
        Run run = attempt("sign-power2", zip("ann.txt", THREE, "bob.txt", TWO));
        assertThat(run.status()).isEqualTo(Exit.WRONG_CALL);
        assertThat(run.err()).containsPattern("marks.csv:\\d: ");
        assertThat(grades()).containsExactly("ann 1 graded", "bob 2 graded");
        assertThat(out("")).isDirectoryNotContaining("glob:**.unfinished*");
    }

    @Test
    void namesAndAnswersStayText() throws IOException {
        String markup = "<img src=x onerror=alert(1)>";
        grade(zip(
                "=1+1.txt",
                THREE,
                "@a.txt",
                "<script>x</script>",
                markup + ".txt",
                ONE + markup,
                "../../evil.txt",
                THREE));
        assertThat(grades()).containsExactly(markup + " 1 graded", "'=1+1 3 graded", "'@a 0 unreadable");
        assertThat(lines("marks.csv").get(1)).startsWith("'@a,");
        assertThat(page("report.html").text()).contains(markup, "<script>x</script>", "../../evil.txt");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(each -> !each.endsWith("download.zip"))
                    .toList()) {
                assertThat(file).startsWith(out(""));
                assertThat(file.toString().endsWith(".html") ? Files.readString(file) : "")
                        .doesNotContain("<script", "<img");
            }
        }
    }

    @Test
    void twoRunsGiveTheSameFilesEvenInsideTheSubmissions() throws IOException {
        file("ann.txt", TWO);
        file("bob.txt", "?");
        grade(folder);
        List<List<String>> first = List.of(lines("grades.csv"), lines("report.html"), lines("feedback/ann.html"));
        grade(folder);
        assertThat(List.of(lines("grades.csv"), lines("report.html"), lines("feedback/ann.html")))
                .isEqualTo(first);
        assertThat(out("marks-2.csv")).doesNotExist();
    }

    @Test
    void replacesNothingOfTheInstructors() throws IOException {
        Path answers = zip("ann.txt", ONE, "bob.txt", TWO);
        assertThat(attempt("sign-power2", answers, "--roster", file("out/grades.csv", "name\nann"))
                        .err())
                .contains("would replace it");
        file("out/feedback/mine.html", "mine");
        assertThat(attempt("sign-power2", answers).err()).contains("Grader did not write");
        assertThat(out("grades.csv")).hasContent("name\nann");
    }

    @Test
    void eachStudentIsGradedOnTheirVariant() throws IOException {
        String exercise = "lazy-trace-generated";
        Path answers = zip(
                "ann.txt",
                Run.grader("show", exercise, "--answer", "--student", "ann").out(),
                "bob.txt",
                Run.grader("show", exercise, "--answer").out(),
                "cat.txt",
                Run.grader("show", exercise, "--answer", "--student", "s3").out());
        attempt(exercise, answers);
        assertThat(grades().subList(0, 2)).containsExactly("ann 6 graded", "bob 0 needs-review");
        attempt(exercise, answers, "--same-variant");
        assertThat(grades()).contains("bob 6 graded");
        attempt(exercise, answers, "--roster", file("r.csv", "name,id\ncat,s3"), "--variant-column", "id");
        assertThat(grades()).contains("cat 6 graded");
    }

    @Test
    void readsFormAnswersAndTakesTheLatestRow() throws IOException {
        List<List<String>> rows = List.of(
                List.of("Quiz 1"),
                List.of("Timestamp", "Email Address", "Name", "Give the signs"),
                List.of("1/31/2030 9:00:00", "ann@example.org", "Ann", THREE),
                List.of(),
                List.of("1/4/2030 10:00:00", "Ann@Example.org", "Ann", ONE),
                List.of("1/5/2030 10:00:00", "", "Bob", ONE),
                List.of("1/6/2030 10:00:00", "", "Bob", TWO),
                List.of("1/6/2030 10:00:00", "", "", TWO),
                List.of("1/7/2030 10:00:00", "cat@example.org", "Cat", ""));
        for (SheetFormat format : List.of(SheetFormat.EXCEL_CSV, SheetFormat.XLSX)) {
            grade(file(format == SheetFormat.XLSX ? "form.xlsx" : "form.csv", new Sheet("", rows, format).write()));
            assertThat(grades())
                    .containsExactly(
                            "ann@example.org 3 graded",
                            "Bob 1 needs-review",
                            "cat@example.org 0 unreadable",
                            "row 8 2 graded");
        }
    }

    @Test
    void saysWhyThereIsNothingToGrade() throws IOException {
        assertThat(attempt("sign-power2", folder.resolve("none")).err()).contains("no such file");
        assertThat(attempt("sign-power2", file("a.txt", THREE)).err()).contains("no folder, zip");
        assertThat(attempt("sign-power2", zip(".DS_Store", "")).err()).contains("holds no submission");
        assertThat(attempt("sign-power2", file("a.csv", "a,b\n1,2")).err()).contains("who the students are");
        assertThat(out("")).doesNotExist();
    }
}
