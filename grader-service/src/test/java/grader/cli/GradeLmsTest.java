package grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import grader.sheet.Sheet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GradeLmsTest extends GradeFixture {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @Test
    void moodle() throws IOException {
        Path download = zip(
                "Ann Example_4711_assignsubmission_file/sub/a.txt",
                THREE,
                "Ann Example_4712_assignsubmission_file_a.txt",
                TWO,
                "Bob Test_4713_assignsubmission_onlinetext/onlinetext.html",
                "<p>power2: Neg<br>f: Pos</p><p>zero:&nbsp;Zero</p>",
                "Cat Test_4714_assignsubmission_file_/a.pdf",
                "%PDF-",
                "Dan Test_4715_assignsubmission_file/a.txt",
                THREE,
                "notes.txt",
                "mine");
        Path worksheet = file("w.csv", """
                \uFEFFIdentifier,"Full name",Grade,"Maximum Grade","Last modified (grade)","Feedback comments"
                "Participant 4711","Ann Example",,100.00,-,
                "Participant 4712","Ann Example",5.00,100.00,-,Kept
                "Participant 4713","Bob Test",,100.00,-,Kept
                "Participant 4714","Cat Test",,100.00,-,
                "Participant 4715","Eve Test",,100.00,-,
                """);
        assertThat(grade(download, "--roster", worksheet).err())
                .contains("Dan Test: the roster gives this number to Eve Test", "notes.txt");

        assertThat(grades())
                .containsExactly(
                        "Ann Example (4711) 3 graded",
                        "Ann Example (4712) 2 graded",
                        "Bob Test 1 graded",
                        "Cat Test 0 unreadable",
                        "Dan Test 3 graded");
        assertThat(lines("moodle-import.csv").subList(1, 6))
                .containsExactly(
                        "Participant 4711,Ann Example,100,100.00,-,3 / 3. (Grader)",
                        "Participant 4712,Ann Example,66.67,100.00,-,Kept",
                        "Participant 4713,Bob Test,33.33,100.00,-,Kept",
                        "Participant 4714,Cat Test,,100.00,-,",
                        "Participant 4715,Eve Test,,100.00,-,");
        assertThat(feedbackNames())
                .contains(
                        "Ann Example_4711_assignsubmission_file/feedback.html",
                        "Ann Example_4712_assignsubmission_file_feedback.html");

        grade(download);
        assertThat(lines("moodle-import.csv"))
                .startsWith("Identifier,Full name,Grade,Last modified (grade)", "Participant 4711,Ann Example,3,-");
    }

    @Test
    void moodleInFrenchWithBlindMarkingAndTeams() throws IOException {
        Path download = zip(
                "Participant_1_assignsubmission_onlinetext_texteenligne.html",
                TWO,
                "Équipe A_1_assignsubmission_file/a.txt",
                THREE);
        Path worksheet = file("w.csv", """
                Identifiant,Groupe,Note,Note maximale,Dernière modification (note)
                Participant1,,,"20,00",-
                Participant2,Équipe A,,"20,00",-
                Participant3,Équipe A,,"20,00",-
                """);
        grade(download, "--roster", worksheet);
        assertThat(lines("moodle-import.csv").subList(1, 4))
                .containsExactly(
                        "Participant1,,\"13,33\",\"20,00\",-",
                        "Participant2,Équipe A,20,\"20,00\",-",
                        "Participant3,Équipe A,20,\"20,00\",-");
    }

    @Test
    void canvas() throws IOException {
        Path download = zip(
                "examplezoé_LATE_123_9877_a-1.txt", TWO,
                "testbob_124_text.html",
                        "<h1>Lab 1: Bob Test</h1><div><p>" + THREE.replace("\n", "<br>") + "</p></div>",
                "testcat_125_9878_a.txt", THREE,
                "testdan_126_9879_a.txt", THREE);
        String sheet = """
                Student;ID;SIS User ID;SIS Login ID;Section;Lab 0 (54);Lab 1 (55);Current Score
                ;;;;;;Manual Posting;
                    Points Possible;;;;;5,00;10,00;(read only)
                Example, Zoé;123;0042;zexample;A;4,50;%s;75,00
                Test, Bob;124;0043;btest;A;;%s;
                Test, Cat;125;0044;ctest;A;;EX;
                Test, Eve;127;0045;etest;A;;%s;
                """;
        Path roster = file("r.csv", sheet.formatted("", "", "").getBytes(WINDOWS));
        assertThat(grade(download, "--roster", roster, "--zero-missing").err()).contains("testdan: not on the roster");

        assertThat(Sheet.read("", Files.readAllBytes(out("canvas-import.csv"))))
                .isEqualTo(Sheet.read("", sheet.formatted("6,67", "10", "0").getBytes(WINDOWS)));
        assertThat(feedbackNames())
                .contains("examplezoé_123_9877_feedback.html")
                .hasSize(3);
        assertThat(page("report.html").text()).contains("marks it late");

        grade(download, "--roster", roster, "--column", "lab 0");
        assertThat(lines("canvas-import.csv")).contains("Test, Bob;124;0043;btest;A;5;;");
        assertThat(attempt("sign-power2", download, "--roster", roster, "--column", "Lab 9")
                        .err())
                .contains("no column `Lab 9`");
    }

    @Test
    void blackboard() throws IOException {
        String receipt = "Name: A (%s)\nAssignment: Lab_1\n\nSubmission Field:\n%s\n\nComments:\nnone\n\nFiles:\n";
        Path download = zip(
                "Lab_1_s_ann_attempt_2030-01-31-23-59-00_a.txt",
                TWO,
                "Lab_1_s_ann_attempt_2030-01-31-23-59-00.txt",
                receipt.formatted("s_ann", "There is no student submission text data for this assignment."),
                "Lab_1_s_ann_attempt_2030-01-30-10-00-00_a.txt",
                THREE,
                "Lab_1_s_bob_attempt_2030-01-30-10-00-00.txt",
                receipt.formatted("s_bob", THREE));
        String sheet =
                "\uFEFF\"Username\"\t\"Lab_0 [Total Pts: 5 Score] |1\"\t\"Lab_1 [Total Pts: 6 Score] |2\"\r\n\"S_Ann\"\t\"\"\t\"%s\"\r\n\"s_bob\"\t\"\"\t\"%s\"\r\n";
        Run run = grade(
                download, "--roster", file("gc.xls", sheet.formatted("", "").getBytes(StandardCharsets.UTF_16LE)));
        assertThat(run.err()).isEmpty();
        assertThat(out("blackboard-import.xls"))
                .hasBinaryContent(sheet.formatted(4, 6).getBytes(StandardCharsets.UTF_16LE));
        assertThat(out("feedback.zip")).doesNotExist();
    }

    @Test
    void brightspace() throws IOException {
        Path download = zip(
                "1-456 - Ann Example - Jan 31, 2030 926 PM/a.txt", TWO,
                "1-456 - Ann Example - Jan 31, 2030 1105 AM/a.txt", THREE,
                "2-456 - Bob Test - Feb 1, 2030 1205 AM - a - b.txt", THREE,
                "3-456 - Cat Test - Feb 1, 2030 1205 AM - a.txt", THREE,
                "index.html", "<p>");
        Path roster = file("r.csv", """
                OrgDefinedId,Last Name,First Name,Lab 1 Points Grade <Numeric MaxPoints:6>,End-of-Line Indicator
                #0042,Example,Ann,,#
                #0043,Test,Bob,,#
                #0044,Test,Cat,,#
                #0045,Test,Cat,,#
                """);
        assertThat(grade(download, "--roster", roster).err()).contains("Cat Test: fits several students");
        assertThat(Sheet.read("", Files.readAllBytes(out("brightspace-import.csv"))).rows().stream()
                        .map(row -> String.join(",", row)))
                .containsExactly(
                        "OrgDefinedId,Lab 1 Points Grade,End-of-Line Indicator",
                        "#0042,4,#",
                        "#0043,6,#",
                        "#0044,,#",
                        "#0045,,#");
        assertThat(feedbackNames()).contains("1-456 - Ann Example - Jan 31, 2030 926 PM/feedback.html");
    }

    @Test
    void anyClassListGetsAColumn() throws IOException {
        Path download = zip(
                "0042.txt", THREE, "example ZOE.txt", TWO, "student1.txt", ONE, "btest.txt", ONE, "Bob Test.txt", TWO);
        Path roster = file(
                "r.csv",
                "Class of 2030\n\nNom;Prénom;Login;Matricule\nTest;Ann;;42\nExample;Zoé;;\n;;Student1;\n;;student1;\nTest;Bob;btest;\nTest;Eve;eve;\n");
        file("out/marks.csv", "student,mark\neve,1.5");
        assertThat(grade(download, "--roster", roster).err()).contains("another submission also fits Bob Test");
        assertThat(lines("roster-import.csv").subList(3, 9).stream()
                        .map(row -> row.substring(row.lastIndexOf(';') + 1)))
                .containsExactly("3", "2", "1", "1", "", "1,5");
    }
}
