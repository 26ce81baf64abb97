package grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The ways in which a run could lose a student, a grade or a mark without saying so. */
class GradeLossesTest extends GradeFixture {
    @Test
    void aMisspeltFileNameEarnsNobodyAZero() throws IOException {
        Path roster = file("r.csv", "login,name\nann,\nbob,\n");
        Run run = grade(zip("ann.txt", THREE, "bobb.txt", TWO), "--roster", roster, "--zero-missing");
        assertThat(run.err()).contains("bob: no 0 was given");
        assertThat(lines("roster-import.csv")).endsWith("ann,,3", "bob,,");
    }

    @Test
    void aFilledColumnOfAnotherTitleIsLeftAlone() throws IOException {
        Path download = zip("exampleann_123_1_a.txt", THREE);
        Path roster = file("r.csv", "Student,ID,Section,Midterm (54)\nPoints Possible,,,20.00\nAnn,123,A,17.00\n");
        assertThat(grade(download, "--roster", roster).out()).contains("new column", "--column: `Midterm (54)`");
        assertThat(lines("canvas-import.csv")).endsWith("Ann,123,A,17.00,3");

        assertThat(grade(download, "--roster", roster, "--column", "midterm").err())
                .contains("`17.00` would become 20");
    }

    @Test
    void aRegradeReplacesOurCommentsAndListsTheGradesThatChange() throws IOException {
        Path download = zip("Ann_1_assignsubmission_file/a.txt", THREE, "Bob_2_assignsubmission_file/a.txt", THREE);
        Path worksheet = file("w.csv", """
                Identifier,Full name,Grade,Feedback comments
                Participant 1,Ann,2.00,2 / 3. (Grader)
                Participant 2,Bob,3.00,3 / 3. (Grader) Well done.
                """);
        assertThat(grade(download, "--roster", worksheet).err()).contains("Ann").doesNotContain("Bob");
        assertThat(lines("moodle-import.csv"))
                .endsWith("Participant 1,Ann,3,3 / 3. (Grader)", "Participant 2,Bob,3,3 / 3. (Grader) Well done.");
    }

    @Test
    void aStudentWhoSentOnlyABackupIsNotAbsent() throws IOException {
        grade(zip(
                "Ann_1_assignsubmission_file/a.txt~", THREE,
                "Bob_2_assignsubmission_file/a.txt", ONE,
                "Bob_2_assignsubmission_file/a.txt~", TWO,
                "__MACOSX/._Bob_2_assignsubmission_file", ""));
        assertThat(grades()).containsExactly("Ann 0 unreadable", "Bob 1 graded");
    }

    @Test
    void aPlainClassIsNotTakenForOneStudent() throws IOException {
        grade(zip("ann/q_1_2_a.txt", THREE, "bob/q_1_2_a.txt", ONE));
        assertThat(grades()).containsExactly("ann 3 graded", "bob 1 graded");

        assertThat(grade(zip("class/ann.txt", THREE, "class/bob.txt", TWO, "README", ""))
                        .err())
                .contains("README");
        assertThat(grades()).containsExactly("ann 3 graded", "bob 2 graded");
    }

    @Test
    void noPersonIsAskedWhenTheScoreIsCertain() throws IOException {
        grade(zip(
                "ann/ex1.txt",
                "Another exercise.",
                "ann/ex2.txt",
                TWO,
                "bob/a.txt",
                THREE,
                "bob/b.txt",
                THREE.replace(": ", " : ")));
        assertThat(grades()).containsExactly("ann 2 graded", "bob 3 graded");
    }

    @Test
    void theInstructorsOwnFilesAreKept() throws IOException {
        file("out/grades.csv", "mine");
        file("out/marks (1).csv", "student,mark\nann,1");
        assertThat(grade(zip("ann.txt", THREE, "bob.txt", TWO)).err()).contains("marks (1).csv: it was not read");
        assertThat(out("old-grades.csv")).hasContent("mine");
    }

    @Test
    void aPageShowsOnlyTheStartOfAnEndlessAnswer() throws IOException {
        grade(zip("ann.txt", "x\n".repeat(100_000), "bob.txt", TWO));
        assertThat(page("feedback/ann.html").select(".line")).hasSize(5000);
    }
}
