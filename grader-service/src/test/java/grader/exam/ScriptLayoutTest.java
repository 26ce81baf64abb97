package grader.exam;

import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Result;
import grader.grading.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No answer is lost or cut, however a script is laid out. */
class ScriptLayoutTest {
    private static final Exam EXAM = Exam.load(ExamShelf.shipped("ens-2012").orElseThrow());
    private static final String ADD = """
            let sign_add a b = match a, b with
              | Bot, _ | _, Bot -> Bot
              | Zero, s | s, Zero -> s
              | _ -> if a = b then a else Top
            """;
    private static final String SUB = "let sign_sub a b = sign_add a (match b with Pos -> Neg | Neg -> Pos | s -> s)\n";
    private static final String EXPR = """
            let join a b = if a = Bot then b else if b = Bot || a = b then a else Top
            let operator = function Add -> sign_add | Sub -> sign_sub | Mul -> sign_mul | Div -> sign_div
            let rec expr f = function
              | Const n -> if n = 0 then Zero else if n > 0 then Pos else Neg
              | Var _ -> Top
              | Call (g, _) -> f g
              | Binop (op, a, b) -> operator op (expr f a) (expr f b)
              | Ifzero (_, a, b) -> join (expr f a) (expr f b)
            """;

    private static ExamResult grade(String script) {
        return EXAM.grade(List.of(AnswerFile.of("copy.txt", script)), "", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Questions 2 et 3\n<2><3>Question 17\nloops",
                "Questions 2-3:\n<2><3>Question 17\nloops",
                "## Q2 & Q3\n<2><3>## Q17\nloops",
                "Question 2\n<2>Question 3\n(* Question 2 *)\n<2><3>Question 17\nloops",
                "(* Q2 *)\n<2>(* Q3 *)\n  (* Q2 *)\n<3>(* Q17: it loops *)",
                "Question 2\n---\n<2>Question 3\n---\n<3>Question 17\n---\nloops\n\nPage 2/2",
                "Exercice 1\n\nQuestion 2\n<2>Question 3\n<3>Exercice 2 : (paresse)\n===\nQuestion 17\nloops"
            })
    void eachAnswerReachesItsQuestion(String layout) {
        Map<String, Result> results =
                grade(layout.replace("<2>", ADD + SUB).replace("<3>", EXPR)).byQuestion();
        assertThat(List.of("2", "3", "17")).allMatch(label -> results.get(label).hasFullMarks());
    }

    @Test
    void aNumberAfterAHeadingMayBeTheAnswer() {
        assertThat(grade("Question 18 - 3, 1").byQuestion().get("18").hasFullMarks())
                .isTrue();
    }

    @Test
    void aPartOfAnAnswerThatCannotBeReadGoesToAPerson() {
        assertThat(grade("Question 2\n" + ADD).status()).isEqualTo(Status.GRADED);
        assertThat(grade("Question 2\n" + ADD + SUB.replace(")", "")).status()).isEqualTo(Status.NEEDS_REVIEW);
    }
}
