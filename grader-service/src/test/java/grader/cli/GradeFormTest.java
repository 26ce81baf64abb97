package grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeFormTest extends GradeFixture {
    private static final String QUIZ = "title: Quiz\nexercises: [{exercise: sign-power2}, {exercise: lazy-affiche}]";
    private static final String ROSTER =
            "Name,Login,Student ID\nAnn Example,ann,0042\nBob Test,bob,0043\nCat Test,cat,0044\nDan Test,dan,0045\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID,Completion time,Email,Name,Total points,Quiz feedback,Question 1,Points - Question 1,Feedback - Question 1,Question 2,Points - Question 2 | 1,1/2/30 9:10,ann,,0,Good,THREE,0,Good,,0
            Timestamp,Username,Total score,Question 1,Question 1 [Score],Question 1 [Feedback],Question 2,Question 2 [Score] | 2030/01/31 9:26:00 PM GMT+1,ann,0.00 / 5,THREE,-- / 3,Good,,-- / 2
            name,id,section_id,submitted,attempt,902: Question 1,3.0,901: Question 2,2.0,n correct,n incorrect,score | ,ann,7,2030-01-31 09:00:00 UTC,1,THREE,0.0,,0.0,0,2,0.0
            ID,Completion time,Email,Name,Name2,Question 1 | 1,1/2/30 9:10,anonymous,anonymous,ann,THREE
            """)
    void theColumnsThatASystemAddsAreNoAnswers(String headings, String row) throws IOException {
        Run run = attempt(file("quiz.yaml", QUIZ), form(headings, row));
        assertThat(run.err()).isEmpty();
        assertThat(grades()).containsExactly("ann 3 graded");
    }

    @Test
    void aMistypedIdTakesNobodysGrade() throws IOException {
        Path form = form("Student ID,Name,Answer", "0042,Ann Example,THREE", "0042,Bob Test,ONE", "0045,Cat Test,ONE");
        Run run = grade(form, "--roster", file("r.csv", ROSTER), "--zero-missing");
        assertThat(grades()).containsExactly("0045 1 graded", "Ann Example 3 graded", "Bob Test 1 graded");
        assertThat(run.err()).contains("Bob Test: the row's name and ids point to different students");
        assertThat(filled()).containsExactly("3", "", "", "");
    }

    @Test
    void aRowIsMatchedByAllThatItSays() throws IOException {
        Path form = form(
                "Email,Name,Student ID,Answer",
                "ann@example.org,,,THREE",
                "b.test@example.org,Bob Test,,ONE",
                "c@example.org,,44,THREE",
                "dan@example.com,Dan Test,0099,ONE");
        assertThat(grade(form, "--roster", file("r.csv", ROSTER)).err()).contains("dan@example.com: not on the roster");
        assertThat(filled()).containsExactly("3", "1", "3", "");
    }

    @Test
    void aBlankNeedsAPersonOnlyIfAnEarlierAttemptAnsweredIt() throws IOException {
        attempt(
                file("quiz.yaml", QUIZ),
                form("Login,Question 1,Question 2", "ann,ONE,", "ann,THREE,", "bob,ONE,3", "bob,THREE,"));
        assertThat(grades()).containsExactly("ann 3 graded", "bob 3 needs-review");
    }

    @Test
    void twoColumnsOfOneHeadingAreBothAccountedFor() throws IOException {
        assertThat(grade(form("Login,Answer,Answer", "ann,THREE,hello")).err()).contains("ann: Answer column 3");
    }

    private Path form(String... lines) throws IOException {
        List<List<String>> rows = Stream.of(lines)
                .map(line ->
                        List.of(line.replace("THREE", THREE).replace("ONE", ONE).split(",", -1)))
                .toList();
        return file("form.csv", new Sheet("", rows, SheetFormat.EXCEL_CSV).write());
    }

    private Stream<String> filled() throws IOException {
        return lines("roster-import.csv").stream().skip(1).map(row -> row.substring(row.lastIndexOf(',') + 1));
    }
}
