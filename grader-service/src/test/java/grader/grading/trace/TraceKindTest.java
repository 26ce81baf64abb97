package grader.grading.trace;

import static grader.grading.Exercises.summary;
import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Check;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.Task;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceKindTest {
    private static final Task QUESTION_9 = Exercises.shipped("lazy-trace");
    private static final List<String> TERMS = List.of(
            "let x = (+ 1) 2 in let y = (- 3) 4 in ((ifz y) x) y",
            "let y = - 3 4 in ifz y (+ 1 2) y",
            "ifz (- 3 4) (+ 1 2) (- 3 4)",
            "ifz (-1) (+ 1 2) (- 3 4)",
            "- 3 4",
            "-1");

    /** In a script, a semicolon ends a line and {@code $n} is the term after n right steps. */
    private static String answer(String script) {
        return Pattern.compile("\\$(\\d)")
                .matcher(script.replace(';', '\n'))
                .replaceAll(step -> TERMS.get(Integer.parseInt(step.group(1))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$0;$1;$2;$3;$4;$5",
                "$1;$2;$3;$4;$5",
                "$0;-> $1;--> $2;→ $3;=> $4;-> $5.",
                "-> $1;-> $2;;-> $3 (* the test *);-> $4;-> ($5)",
                "$0 -> $1 -> $2 -> $3 -> $4 -> $5",
                "$0 ->;$1 ->;$2 ->;$3 ->;$4 ->;$5",
                "let x = (+ 1) 2 in;let y = (- 3) 4 in;((ifz y) x) y;$1;$2;$3;$4;$5",
                "let y = - 3 4 in;ifz y (+ 1 2) y;$2;$3;$4;$5",
                "-> let y = - 3 4 in;ifz y (+ 1;2) y;-> $2;-> $3;-> $4;-> $5",
                "Question 9:;1. $1;2. $2;3. $3;4. $4;5. $5",
                "Voici les étapes :;$0;-> $1;-> $2;-> $3;-> $4;-> $5;;Donc le résultat est -1.",
                "$1;$2;$3;$4;-> $5",
                "-> $1;-> $2;$3;-> $4;-> - 1",
                "$0;→ε $1;→ε $2;→ε $3;→ε $4;→ε $5",
                "$0;-ε-> $1;-ε-> $2;-ε-> $3;-ε-> $4;-ε-> $5",
                "$0;= $1;= $2;= $3;= $4;= $5",
                "- $1;- $2;- $3;- $4;- $5",
                "(1) $1;(2) $2;(3) $3;(4) $4;(5) $5",
                "1) $1;2) $2;3) $3;4) $4;5) $5",
                "1\t$1;2\t$2;3\t$3;4\t$4;5\t$5",
                "Step 1: $1;Step 2: $2;Step 3: $3;Step 4: $4;Step 5: $5",
                "-> $1 (let);-> $2 [let];-> $3 (-);-> $4 (ifz);-> $5 (op)",
                "```;$1;$2;$3;$4;$5;```",
                "Let a = 3 – 4 in ifz a (1+2) a;Ifz ((-3) 4) (1+2) (3-4);Ifz -1 (1+2) (3-4);(−3) 4;−1"
            })
    void acceptsEveryLayoutOfTheRightTrace(String script) {
        assertThat(summary(QUESTION_9.grade(answer(script)))).isEqualTo("5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            $0                                                            § 0 unfinished
            $1;$2                                                         § 2 unfinished
            $1;$2;$3;$4                                                   § 4 unfinished
            $5                                                            § 0 jump-to-value
            $1;$2;$5                                                      § 2 jump-to-value
            $1;$3;$4;$5                                                   § 4 step-skipped
            $1;$4;$5                                                      § 3 step-skipped
            $1;$2;$3;$4;1                                                 § 4 arithmetic
            $1;$2;ifz 1 (+ 1 2) (- 3 4);$4;$5                             § 4 arithmetic
            $1;$2;ifz 0 (+ 1 2) (- 3 4);$4;$5                             § 4 arithmetic
            $1;$2;$3;+ 1 2;3                                              § 4 wrong-branch
            let x = 3 in let y = - 3 4 in ifz y x y;let y = - 3 4 in ifz y 3 y;ifz (- 3 4) 3 (- 3 4);ifz -1 3 (- 3 4);$4;$5 § 4 argument-first
            let x = 3 in let y = - 3 4 in ifz y x y;let y = - 3 4 in ifz y 3 y;let y = -1 in ifz y 3 y;ifz -1 3 -1;$5 § 3 argument-first
            $1;$2;ifz (- 3 4) 3 (- 3 4);ifz -1 3 (- 3 4);$4;$5            § 4 wrong-redex
            let y = - 3 4 in ifz y x y;ifz (- 3 4) x (- 3 4);ifz -1 x (- 3 4);$4;$5 § 4 substitution
            $1;ifz (- 3 4) (+ 1 7) (- 3 4);$3;$4;$5                       § 4 miscopied
            $1;ifz (- 3 4) (+ 1 7) (- 3 4);ifz -1 (+ 1 7) (- 3 4);$4;$5   § 4 miscopied
            $1;ifz (- 3 4 (+ 1 2);$3;$4;$5                                § 4
            $1;$2;$3;- 3 );$5                                             § 4
            $1;fun a -> a;$3;$4;$5                                        § 4 unrelated
            $1;$2;$2;$3;$4;$5                                             § 4 repeated
            $1;$2;$3;$4;$5;0                                              § 4 past-the-end
            $1;+ 0 (+ 0 (+ 0 (+ 0 -1)));+ 0 (+ 0 (+ 0 -1));+ 0 (+ 0 -1);+ 0 -1;$5 § 1 unrelated unfinished
            (fun a -> a) ((fun a -> a) (- 3 4));(fun a -> a) (- 3 4);$4;$5 § 0 unrelated unfinished
            $1;$2;$3;+ 0 -1;$5                                            § 3 unrelated unfinished
            ?;?;?;?;$5                                                    § 0 jump-to-value
            $1;$2;$3;a;b;c;d;e;f                                          § 3 unrelated unfinished
            let y = -1 in ifz y 3 y;ifz -1 3 -1;$5                        § 2 argument-first
            let y = - 3 4 in;ifz y (+ 1 3) y;ifz (- 3 4) (+ 1 3) (- 3 4);ifz -1 (+ 1 3) (- 3 4);$4;$5 § 4 miscopied
            let y = - 3 4 in;$2;$3;$4;$5                                  § 4
            $1;ifz -1 (+ 1 3) (- 3 4);$4;$5                               § 3 miscopied
            $0;? $1                                                       § unreadable 0
            ?;(                                                           § unreadable 0
            """)
    void marksQuestion9(String script, String expected) {
        assertThat(summary(QUESTION_9.grade(answer(script)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            (fun x -> fun y -> x) y                  § fun z -> y                                    § 12
            (fun x -> fun y -> x) y                  § fun y -> y                                    § 0 capture
            (fun x -> fun x -> x) 1 2                § (fun x -> 1) 2;1                              § 6 capture
            (fun x -> fun y -> x) 1 (+ 1 2)          § (fun x -> fun y -> x) 1 3;(fun y -> 1) 3;1    § 6 argument-first
            + (+ 1 2) (+ 3 4)                        § + (+ 1 2) 7;+ 3 7;10                          § 8 wrong-redex
            let x = 0 in / 1 x                       § / 1 0                                         § 12
            let x = 0 in / 1 x                       § / 1 0;division by zero                        § 12
            let x = 0 in / 1 x                       § -> / 1 0;stuck                                § 12
            (fun f -> f 1) (fun x -> x)              § -> (fun x;-> x) 1;-> 1                        § 12
            match [] with [] -> 1 | x :: y -> 2      § 2                                             § 0 wrong-branch
            ifz 1 5 (+ (+ 1 1) (+ 1 1))              § 5                                             § 0 wrong-branch cut-short
            ifz 1 (+ 2 3) (+ (+ 1 1) (+ 1 1))        § + 2 3;5                                       § 6 wrong-branch cut-short
            """)
    void marksOtherPrograms(String program, String script, String expected) {
        Task task = Exercises.aboutLazy("kind: trace\npoints: 12", program);
        assertThat(summary(task.grade(script.replace(';', '\n')))).isEqualTo(expected);
    }

    @Test
    void saysWhichLineIsWrongAndWhyInBothTongues() {
        Check slip = QUESTION_9.grade(answer("$0;;$1;$2;$3;+ 1 2;3")).checks().get(3);
        assertThat(slip.line()).isEqualTo(6);
        assertThat(slip.message().en()).startsWith("Wrong branch: `ifz (-1) (+ 1 2) (- 3 4)` reduces to `- 3 4`.");
        assertThat(slip.message().fr()).startsWith("Mauvaise branche");
    }

    @Test
    void anUnreadableLineGivesItsPlaceAndWhatWasExpected() {
        Check unreadable = QUESTION_9.grade(answer("$1;ifz (- 3 4;$3")).checks().get(1);
        assertThat(unreadable.message().en())
                .isEqualTo("Line 2, column 11: syntax error: expected `)`, found nothing more.");
    }

    @Test
    void refusesAnAnswerOfTooManySteps() {
        Result result = QUESTION_9.grade("1\n".repeat(301));
        assertThat(result.status()).isEqualTo(Status.UNREADABLE);
        assertThat(result.checks().get(0).message().en()).contains("more than 300 steps");
    }
}
