package grader.exam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseShelf;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamTest {
    private static final String SIGNS = "power2: Pos\nf: Neg\nzero: Zero";
    private static final String LIST = """
            title: T
            exercises:
              - {exercise: sign-power2, points: 6}
              - {exercise: lazy-self-reference}
              - {exercise: lazy-affiche, points: 4, question: 10}
            """;
    private static final Exam EXAM = exam(LIST);

    private static Exam exam(String manifest) {
        return Exam.load(new ExamFiles("test", manifest, new TreeMap<>(), ExerciseShelf.shipped()::find));
    }

    private static ExamResult grade(Exam exam, String... namesAndTexts) {
        List<AnswerFile> files = new ArrayList<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.add(AnswerFile.of(namesAndTexts[i], namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8)));
        }
        return exam.grade(files, "", "");
    }

    private static String summary(ExamResult result) {
        return result.status().label() + " "
                + result.byQuestion().values().stream().map(Result::score).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Question N\n",
                "question N:\n",
                "QUESTION N.\n",
                "## Question N\n\n",
                "**Question N**\n",
                "**Question N.** ",
                "QN\n",
                "Q.N) ",
                "Question N : ",
                "Question N - ",
                "Question N ",
                "Question n°N\n",
                "Exercice N (3 points)\n",
                "(* Question N *)\n",
                "=== qN ===\n",
                "// Question N\n",
                "Question\u00A0N\u00A0:\n",
                "Questoin N\n",
                "Réponse à la question N :\n",
                "\n-----\nQuestion N – A title\n",
                "# Part 2\n\n## Question N\n```text\n",
                "N.\n",
                "N) ",
                "## N\n"
            })
    void aScriptIsCutAtItsHeadingsHoweverTheyAreWritten(String heading) {
        Function<String, String> of = label -> heading.replaceAll("(?<!QUESTIO)N", label);
        String script = "Name: A. Student\n\n" + of.apply("1") + SIGNS + "\n" + of.apply("2") + "loops\n"
                + of.apply("10") + "3, 1\n";

        assertThat(summary(grade(EXAM, "copy.txt", script))).isEqualTo("graded [6, 1, 4]");
    }

    @Test
    void questionsMayComeInAnyOrderAndBeContinued() {
        String script =
                "Question 10\n3, 1\nQuestion 1\npower2: Pos\nQuestion 2: loops\nQuestion 1 (suite)\nf: Pos\nzero: Zero";
        ExamResult result = grade(EXAM, "copy.txt", script);

        assertThat(summary(result)).isEqualTo("graded [4, 1, 4]");
        assertThat(result.total().score()).isEqualByComparingTo("9");
        assertThat(result.total().checks())
                .filteredOn(check -> check.verdict() == Verdict.WRONG)
                .extracting(check -> check.name().en() + " at " + check.line())
                .containsExactly("Question 1: f at 7");
    }

    @Test
    void proseThatMentionsAQuestionIsNoHeading() {
        Exam exam = exam(LIST + "  - {exercise: lazy-effects, question: 11}");
        String essay = "As we saw in\nquestion 10.\nQuestion 2 shows it too.\n1. First\n2. Second";
        ExamResult result = grade(
                exam,
                "s.txt",
                "Question 1\n" + SIGNS + "\nQuestion 2\nloops\nQuestion 10\n3, 1\nQuestion 11\n" + essay);

        assertThat(summary(result)).isEqualTo("needs-review [6, 1, 4, 0]");
        assertThat(result.questions().get(3).answer().strip()).isEqualTo(essay);
    }

    @ParameterizedTest
    @CsvSource({
        "q1.txt, Q02.TXT, question-10.md",
        "1, 2.lazy, 10.txt.txt",
        "power2.txt, lazy-self-reference.txt, Affiche.txt",
        "ann/q1/a.txt, ann_ex2_v3.txt, réponse 10.txt",
        "a.txt, b.txt, c.txt"
    })
    void aFileIsPlacedByItsNameOrElseByItsContent(String first, String second, String third) {
        assertThat(summary(grade(EXAM, third, "3, 1", first, SIGNS, second, "loops")))
                .isEqualTo("graded [6, 1, 4]");
    }

    @Test
    void aQuestionThatIsLeftBlankGetsZeroAndNeedsNobody() {
        assertThat(summary(grade(EXAM, "s.txt", "Question 1\n\nQuestion 2\nloops")))
                .isEqualTo("graded [0, 1, 0]");
    }

    @Test
    void whatMayBeALostAnswerGoesToAPerson() {
        for (List<String> other : List.of(
                List.of("q1.pdf", "%PDF-1.7"),
                List.of("notes.txt", "power2: Neg"),
                List.of("more.txt", "Question 3\n" + SIGNS),
                List.of("q1.txt", "?!"),
                List.of("s.txt", SIGNS + "\nQuestion 10\n3, 1"))) {
            ExamResult result = grade(EXAM, "q2.txt", "loops", other.get(0), other.get(1));

            assertThat(result.status()).as(other.toString()).isEqualTo(Status.NEEDS_REVIEW);
        }
    }

    @Test
    void twoFilesForOneQuestionGoToAPersonUnlessTheyAgree() {
        assertThat(summary(grade(EXAM, "q2.txt", "loops", "q2 (1).txt", "0"))).isEqualTo("needs-review [0, 0, 0]");
        assertThat(summary(grade(EXAM, "q2.txt", "loops", "q2 (1).txt", "loops\n")))
                .isEqualTo("graded [0, 1, 0]");
    }

    @Test
    void aScriptWithNoAnswerIsUnreadableAndSaysWhy() {
        Result total = grade(EXAM, "scan.pdf", "%PDF-1.7").total();

        assertThat(total.status()).isEqualTo(Status.UNREADABLE);
        assertThat(total.checks().get(0).message().en()).contains("a PDF file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            {exercise: sign-power3}                 § `exercises.4.exercise` names `sign-power3`
            {exercise: lazy-trace, question: 10}    § must be a number of its own
            {exercise: lazy-trace, points: 0}       § must be more than 0
            {exercise: lazy-trace, uses: 7}         § must list earlier questions
            {exercise: lazy-trace, pionts: 1}       § did you mean `points`?
            """)
    void anAuthorsMistakeNamesItsKey(String entry, String message) {
        assertThatThrownBy(() -> exam(LIST + "  - " + entry))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(message);
    }
}
