package grader.grading.trace;

import static org.assertj.core.api.Assertions.assertThat;

import grader.exercise.ExerciseFiles;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateTraceTest {
    private static final String ALIAS = """
            [ CONST a (vec int) (alloc 2);
              CONST b (vec int) a;
              VAR x int;
              SET x 3;
              SET (nth a 0) x;
              ECHO x;
              SET x (add x (nth b 0));
              SET (nth b 1) (mul x 2) ]
            """;
    private static final String LOOP = """
            [ VAR i int; VAR s int; SET i 0; SET s 1;
              WHILE (lt i 3) [ VAR t int; SET t (mul s 2); SET s (add t i); SET i (add i 1) ] ]
            """;
    private static final String WORLD = "Let x = Ref 1 In Let y = Ref x In x := !x + 2; !y := !x * 5; x := !x - 1; !x";
    private static final String STACKS = "remember 7\ndefine\nremember 2\ngetvar 0\nsub\nbranch end\nend: undefine";

    /** Worth a point a step. */
    private static Task task(String extension, String program) {
        String keys = "kind: trace\ntitle: T\npoints: 1\nprogram: p." + extension;
        ExerciseFiles probe = Exercises.files(keys, "p." + extension, program);
        long steps = Exercise.load(probe)
                .taskFor("", "")
                .modelAnswer()
                .orElseThrow()
                .lines()
                .count();
        return Exercise.load(Exercises.files(keys.replace("points: 1", "points: " + steps), "p." + extension, program))
                .taskFor("", "");
    }

    private static String summary(Task task, String lines) {
        return Exercises.summary(task.grade(lines.replace(" / ", "\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            a=[?,?] / b=[?,?] / x=3 / a=[3,?], b=[3,?] / x=6 / a=[3,12], b=[3,12]                § 6
            a=[?,?] / b=[?,?] / x=? / x=3 / a=[3,?], b=[3,?] / x=3 / x=6 / a=[3,12], b=[3,12]    § 6
            a=[?,?] / b=[?,?] / x=4 / a=[4,?], b=[4,?] / x=8 / a=[4,16], b=[4,16]                § 5 wrong-state
            a=[?,?] / b=[?,?] / x=4 / a=[3,?], b=[3,?] / x=6 / a=[3,12], b=[3,12]                § 5 wrong-state
            a=[?,?] / b=[?,?] / x=3 / a=[3,?], b=[3,?] / x=6 / b=[3,12]                          § 5 aliasing
            a=[?,?] / b=[?,?] / x=3 / x=6, a=[3,?], b=[3,?] / a=[3,12], b=[3,12]                 § 5 step-skipped
            a=[?,?] / b=[?,?] / x=3 / a=[3,?], b=[3,?] / x=5 / x=6 / a=[3,12], b=[3,12]          § 5 unrelated
            a=[?,?] / b=[?,?] / x=3 / x=9 / a=[3,?], b=[3,?] / x=6 / a=[3,12], b=[3,12]          § 5 unrelated
            a=[?,?] / b=[?,?] / x=3 / a=[3,?], b=[3,?] / x=6 / a=[3,12], b=[3,12] / x=0          § 5 past-the-end
            a=[?,?] / b=[?,?] / x=3 / a=[3,?], b=[3,?] / x=%% / a=[3,12], b=[3,12]               § 5 step-skipped
            a=[?,?] / b=[?,?] / x=3                                                              § 3 unfinished
            a=[3,12], b=[3,12], x=6                                                              § 0 jump-to-value
            x=?                                                                                  § 0 unfinished
            I do not know                                                                        § unreadable 0
            """)
    void marksAMemoryAfterEachStatement(String lines, String summary) {
        assertThat(summary(task("aps", ALIAS), lines)).isEqualTo(summary);
    }

    @Test
    void aSlipNamesTheStatementThePlaceAndTheSharing() {
        Result result = task("aps", ALIAS).grade("a=[?,?]\nb=[?,?]\nx=3\na=[3,?], b=[?,?]");

        assertThat(result.checks().get(3).line()).isEqualTo(4);
        assertThat(result.checks().get(3).message().en())
                .contains("(line 5 of the program), `b` is `[3, ?]`, not `[?, ?]`", "`a` and `b` share a block");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            x=1 / y=x / x=3 / x=15 / x=14 / 14                                                   § 5
            {(rx,1)} / {(rx,1),(ry,rx)} / {(rx,3),(ry,rx)} / {(rx,15),(ry,rx)} / {(rx,14),(ry,rx)} § 5
            x=1 / y=x / x=2 / x=10 / x=9                                                         § 4 wrong-state
            """)
    void marksAWorld(String lines, String summary) {
        assertThat(summary(task("pcf", WORLD), lines)).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            [] [7] / [7] [] / [7] [2] / [7] [7,2] / [7] [5] / [] [5]                              § 6
            [] [] / [] [7] / [7] [] / [7] [2] / [7] [2,7] / [7] [5] / [7] [5] / [] [5]            § 6
            [] [7] / [7] [] / [7] [2] / [7] [7,2] / [7] [-5] / [] [-5]                            § 5 wrong-state
            [] [7] / [7] [7] / [7] [2,7] / [7] [7,2,7] / [7] [5,7] / [] [5,7]                     § 5 wrong-state
            """)
    void marksStacksWithTheirTopOnEitherSide(String lines, String summary) {
        assertThat(summary(task("vm", STACKS), lines)).isEqualTo(summary);
    }

    @Test
    void oneLineThatIsLeftOutOrMiscopiedCostsOneStep() {
        for (Task task : List.of(task("aps", ALIAS), task("aps", LOOP), task("pcf", WORLD), task("vm", STACKS))) {
            List<String> right = task.modelAnswer().orElseThrow().lines().toList();
            for (int at = 0; at < right.size(); at++) {
                List<String> miscopied = new ArrayList<>(right);
                miscopied.set(at, right.get(at).replaceFirst("\\d+|\\?", "777"));
                List<String> leftOut = new ArrayList<>(right);
                leftOut.remove(at);
                for (List<String> lines : List.of(miscopied, leftOut)) {
                    assertThat(task.grade(String.join("\n", lines)).score())
                            .as(String.join("\n", lines))
                            .isEqualByComparingTo(BigDecimal.valueOf(right.size() - 1));
                }
            }
        }
    }

    @Test
    void guessedStatesEarnLittle() {
        Task task = task("aps", LOOP);
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            String guesses = Stream.generate(() ->
                            "i = " + random.nextInt(4) + ", s = " + random.nextInt(12) + ", t = " + random.nextInt(12))
                    .limit(1 + random.nextInt(250))
                    .collect(Collectors.joining("\n"));

            assertThat(task.grade(guesses).score()).as(guesses).isLessThanOrEqualTo(BigDecimal.valueOf(2));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            [] [8] / [] [7, 8] / [] [F] / [] [] / [] [2] ; pushed / [] [3, 2] / [] [5]  § 7
            [] [8] / [] [true] / [] [] / [] [2] / [] [3, 2] / [] [5]                    § 5
            [] [8] / [] [7, 8] / [] [-1] / [] [2] / [] [3, 2] / [] [5]                  § 5
            """)
    void twoMistakesInARowCostTwoSteps(String lines, String score) {
        Task task = task("vm", "remember 8\nremember 7\ncmpgt\nbranchif a, b\na: exit\nb: remember 2\nremember 3\nadd");
        assertThat(task.grade(lines.replace(" / ", "\n")).score()).isEqualByComparingTo(score);
    }
}
