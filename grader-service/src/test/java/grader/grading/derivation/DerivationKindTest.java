package grader.grading.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.grading.Check;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.Task;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivationKindTest {
    private static final String CELLS = """
            names x
            integers n
            e ::= new e in e | x | n
            table σ : x -> n
            judgement σ ⊢ e ⇓ n gives n

            ---------- NUM
            σ ⊢ n ⇓ n

            σ ⊢ e1 ⇓ n1    x ∉ dom σ    σ[x -> n1] ⊢ e2 ⇓ n2
            ------------------------------------------------ NEW
            σ ⊢ new e1 in e2 ⇓ n2
            """;

    private static Task task(String system, String goal) {
        String keys = "kind: derivation\ntitle: T\npoints: 6\nsystem: " + system + "\ngoal: \"" + goal + "\"";
        return Exercise.load(Exercises.files(keys, "cells.rules", CELLS)).taskFor("", "");
    }

    /** A slash and a space start a new line. */
    private static Result grade(String goal, String answer) {
        return task("lazy-typing", goal).grade(answer.replace("/ ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            affiche 1 : int/  affiche : int -> int/  1 : int                             § 6
            Goal:/ affiche 1 : int/ affiche 1 : int/  1 : int/  affiche : int -> int     § 6
            [APP] affiche 1 : int/ [INT]      1 : int/ [AFFICHE]  affiche : int -> int     § 6
            affiche 1 : int (T-Apply)/  affiche : int -> int, by a constant/  1 : int.   § 6
            affiche 1 : int/  affiche : int -> int/  1 : int/  1 : int                   § 6
            affiche 1 : int [LET]/  affiche : int -> int/  1 : int                       § 5 wrong-rule-name
            affiche 1 : int/ affiche : int -> int/ 1 : int                               § 4 misplaced
            affiche 1 : int/  affiche : int -> int/  1 : int/  2 : int                   § 4 extra-premise
            affiche 1 : int/  affiche : int -> int/  1 : int/  1 : int list              § 4 extra-premise
            affiche 1 : int/  affiche : int -> int/  2 : int                             § 4 wrong-term
            affiche 1 : int/  affiche : int -> int/  1 : int list                        § 4 wrong-result
            affiche 1 : int/  affiche : int -> int/  1 : _                               § 4 wrong-result
            affiche 1 : int/  affiche : int -> int/  _ : int                             § 4 wrong-term
            affiche 1 : int/  affiche : int -> int                                       § 4 missing-premise
            affiche 1 : 'a/  affiche : int -> 'a/  1 : int                               § 4 wrong-result
            affiche 1 : 'a/ affiche 1 : int/  affiche : int -> int/  1 : int             § 4 another-goal
            affiche 1 : int/  affiche 1 : int/   affiche 1 : int                         § 0 goal-only missing-premise
            affiche 2 : int/  affiche : int -> int/  2 : int                             § 0 another-goal missing-premise
            `⊢ affiche 1 : int`/  - `affiche : int -> int`/  - 1 : int  -- a constant    § 6
            ⊢ affiche 1 :/     int/  affiche : int -> int/  1 : int                      § 6
            affiche : int -> int    1 : int/ ----------- APP/ affiche 1 : int            § needs-review 0
            A = B/ B = A/ A : int                                                        § unreadable 0
            """)
    void judgesEachNode(String answer, String summary) {
        assertThat(Exercises.summary(grade("⊢ affiche 1 : ?", answer))).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            ⊢ fun x -> x : int -> int/  y : int ⊢ y : int                       § 6
            ⊢ fun y -> y : int -> int/  y : int ⊢ y : int                       § 6
            ⊢ I : t -> t/  G = x : t ⊢ x : t/ where I = fun x -> x, t = int     § 6
            ⊢ f : int -> int/  G ⊢ x : int where G = x : int/ f = fun x -> x    § 6
            • ⊢ fun x -> x : int -> int/  •, x : int ⊢ x : int/   x : int ∈ Γ   § 6
            ⊢ fun x -> x : int -> int/  ⊢ x : int                               § 0 goal-only hidden-environment
            ⊢ fun x -> x : int -> int/  x : int ⊢ x : int/   Γ(x) = int list    § 0 goal-only side-condition
            ⊢ λx. x : entier -> entier/  x : entier ⊢ x : entier                § 6
            On pose G = x : int/ ⊢ fun x -> x : int -> int/  G ⊢ x : int        § 6
            Notation : G = x : int/ ⊢ fun x -> x : int -> int/  G ⊢ x : int     § 6
            ⊢ fun x -> x : int -> int/  x : int, Γ ⊢ x : int                    § 6
            ⊢ fun x -> x : int -> int/  x @ int ⊢ x : int                       § needs-review 0 goal-only missing-premise
            ⊢ fun x -> x : int -> int/  G ⊢ x : int/ G gives x the type int     § needs-review 0 goal-only hidden-environment
            ⊢ fun x -> x : int -> int/ Remarque : pas eu le temps               § 0 goal-only missing-premise
            ⊢ fun x -> x : 'a -> 'a/  x : 'a ⊢ x : 'a                           § 0 another-goal missing-premise
            """)
    void readsNamesAndEnvironments(String answer, String summary) {
        assertThat(Exercises.summary(grade("⊢ fun x -> x : int -> int", answer)))
                .isEqualTo(summary);
    }

    @Test
    void anOperatorThatStartsALineIsNoBullet() {
        String plain = "+ 1 2 : int/  + 1 : int -> int/   + : int -> int -> int/   1 : int/  2 : int";
        assertThat(Exercises.summary(grade("⊢ 1 + 2 : ?", plain))).isEqualTo("6");
        assertThat(Exercises.summary(grade("⊢ 1 + 2 : ?", ("- " + plain).replaceAll("(/ +)", "$1- "))))
                .isEqualTo("6");
    }

    @Test
    void anAddressMayBeANameWithAnOffset() {
        String answer = "(alloc 1) -> (inB(b), s)\n 1 -> 1\ns = [b = 1, b + 1 = any]";
        assertThat(Exercises.summary(
                        task("aps-evaluation", "∅, ∅ ⊢expr (alloc 1) ⇝ (?, ?)").grade(answer)))
                .isEqualTo("6");
    }

    @Test
    void aMissingLineKeepsTheAddressThatTheOthersName() {
        Task task = task("aps-evaluation", "∅, ∅, ε ⊢cmds VAR x int; SET x 4 ⇝ (?, ?)");
        Result result = task.grade(
                "VAR x int; SET x 4 -> ([a = 4], ε)\n [x = inA(a)], [a = any], ε ⊢cmds SET x 4 -> ([a = 4], ε)");
        assertThat(result.checks()).extracting(Check::mistake).containsOnly("missing-premise", null);
        assertThat(result.checks())
                .extracting(check -> check.message().en())
                .anyMatch(message -> message.contains("`{x: inA(a)}, {a: any}, ε ⊢stat"));
    }

    @Test
    void aGoalThatLeavesOutATableIsToldWhich() {
        assertThatThrownBy(() -> task("expr-evaluation", "∅ ⊢ 1 + 2 ⇓ ?")).hasMessageContaining("must give `ξ`");
    }

    @Test
    void linesWithTooManyReadingsAreRefused() {
        Result result =
                grade("⊢ affiche 1 : ?", "1 : int\n" + ("⊢ " + "a + b :: ".repeat(60) + "a : int\n").repeat(50));
        assertThat(result.checks().get(0).message().en()).contains("Line 4", "limit exceeded");
    }

    @Test
    void aFreshAddressIsTheStudentsChoice() {
        Task task = task("cells.rules", "{a: 0} ⊢ new 1 in 2 ⇓ ?");
        String answer = "σ ⊢ new 1 in 2 ⇓ 2\n σ ⊢ 1 ⇓ 1\n σ[%s -> 1] ⊢ 2 ⇓ 2";
        assertThat(Exercises.summary(task.grade(answer.replace("%s", "cell")))).isEqualTo("6");
        assertThat(Exercises.summary(task.grade(answer.replace("%s", "a")))).isEqualTo("4 wrong-environment");
    }

    @Test
    void aMissingPremiseIsNamedWithoutItsResult() {
        assertThat(grade("⊢ affiche 1 : ?", "affiche 1 : int/  1 : int").checks())
                .extracting(check -> check.message().en())
                .contains("Rule APP needs the premise `∅ ⊢ affiche : ?`.");
    }

    @Test
    void aWideTreeIsDrawnInParts() {
        Task task = task("lazy-typing", "⊢ fun x -> (x + 1) * (x + 2) * (x + 3) : ?");
        List<Check> checks = task.grade(task.modelAnswer().orElseThrow()).checks();
        assertThat(checks.get(checks.size() - 1).picture())
                .contains(">D1 =<")
                .containsPattern("<svg [^>]* width='1?[0-2]?\\d{1,3}'");
    }

    @Test
    void anAnswerPastALimitIsRefused() {
        String deep = IntStream.range(0, 70)
                .mapToObj(depth -> " ".repeat(depth) + "1 : int\n")
                .collect(Collectors.joining());
        assertThat(grade("⊢ affiche 1 : ?", deep).checks().get(0).message().en())
                .contains("at most 60 levels");
        assertThat(grade("⊢ affiche 1 : ?", "1 : int\n".repeat(501))
                        .checks()
                        .get(0)
                        .message()
                        .en())
                .contains("at most 500 lines");
    }

    @Test
    void abbreviationsThatDoubleAreLeftToAPerson() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(level -> "T" + (level + 1) + " = T" + level + " -> T" + level + "\n")
                .collect(Collectors.joining());
        Result result = grade("⊢ affiche 1 : ?", doubling + "affiche 1 : int/  1 : int/  affiche : T40");
        assertThat(Exercises.summary(result)).isEqualTo("needs-review 4 missing-premise");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            ⊢ 1 1 : ?       § has no derivation
            ⊢ 1 : ?         § is an axiom
            ⊢ affiche ? : ? § only in what the judgement gives
            ⊢ fun : ?       § cannot be read
            """)
    void aBadGoalIsRefused(String goal, String reason) {
        assertThatThrownBy(() -> task("lazy-typing", goal)).hasMessageContaining(reason);
    }
}
