package grader.exam;

import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Result;
import grader.grading.Verification;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippedExamTest {
    private static final ExamFiles FILES = ExamShelf.shipped("ens-2012").orElseThrow();
    private static final Exam EXAM = Exam.load(FILES);
    private static final String PERFECT = FILES.samples().get("perfect.md");

    private static Map<String, Result> grade(String script) {
        return EXAM.grade(List.of(AnswerFile.of("script.md", script)), "", "").byQuestion();
    }

    @Test
    void theModelScriptsGetTheirScores() {
        Verification verification = ExamVerification.of(FILES);
        assertThat(verification.failures()).isEmpty();
        assertThat(verification.samples()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            2  § let rec sign_add a b = sign_add b a let rec sign_sub a b = sign_sub a b
            2  § let sign_add = (((
            4  § let rec analyse (p : program) : (string * sign) list = ("f", Top) :: analyse p
            8  § G |- (fun x -> x) e : t => G |- e : t
            10 § let rec f = fun x -> f (+ x 1) in f 0
            11 § force: jal force
            14 § E ::= E
            """)
    void anAnswerThatNeverEndsCostsOnlyItsQuestion(String question, String answer) {
        String script = PERFECT.replaceFirst(
                "(?s)(### Question " + question + "\n).*?(?=\n##)", "$1" + Matcher.quoteReplacement(answer));
        Map<String, Result> results = grade(script);
        assertThat(results.remove(question).score()).isZero();
        results.keySet().removeAll(List.of("5", "6", "16", "19"));
        assertThat(results.values()).hasSize(14).allMatch(Result::hasFullMarks);
    }
}
