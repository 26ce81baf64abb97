package grader.grading.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.exercise.Keys;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.Task;
import grader.lang.program.Datum;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramKindTest {
    private static final String SUM = "let rec sum l = match l with [] -> 0 | x :: r -> x + sum r in sum";
    private static final String LISTS = "routine: sum\ninputs: {l: {list: -50..50, length: 0..9}}\n";

    private static Task task(String keys, String file, String reference) {
        String manifest = "kind: program\ntitle: T\npoints: 4\nreference: " + file + "\n" + keys;
        return Exercise.load(Exercises.files(manifest, file, reference)).taskFor("", "");
    }

    private static String lastMessage(Result result) {
        return result.checks().get(result.checks().size() - 1).message().en();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let rec sum l = match l with [] -> 0 | h :: t -> sum t + h                                § 4
            let rec go a l = match l with [] -> a | h :: t -> go (a + h) t in let sum = go 0 in sum []  § 4
            let rec s = fun l -> match l with [] -> 0 | h :: t -> h + s t in s                        § 4
            let sum l = match l with [] -> 0 | h :: t -> h                                            § 1 wrong-result
            let rec sum l = sum l                                                                     § 0 limit-exceeded
            let sum l = 1 / 0                                                                         § 0 runtime-error
            let sum l = l + 1                                                                         § 0 ill-typed
            let sum l = 1 1                                                                           § 0 ill-typed
            let sum l = l                                                                             § 0 wrong-result
            let rec sum l = match l with [] -> 0 | h :: t -> affiche h + sum t                        § 0 wrong-output
            let sum l = (                                                                             § unreadable 0
            """)
    void marksByWhatTheRoutineDoes(String answer, String summary) {
        Task task = task(LISTS + "cases: [{l: [7]}, {l: [1, 2]}]", "r.lazy", SUM);

        assertThat(Exercises.summary(task.grade(answer))).isEqualTo(summary);
    }

    @Test
    void fencesAndSentencesAroundTheProgramAreIgnored() {
        String answer = "Here it is:\n```ocaml\n" + SUM + "\n```\nIt adds the elements, one by one.";

        assertThat(task(LISTS, "r.lazy", SUM).grade(answer).hasFullMarks()).isTrue();
    }

    @Test
    void theFailingInputIsShrunk() {
        String forgetsTheThird =
                "let sum l = match l with [] -> 0 | x :: r -> x + (match r with [] -> 0 | y :: s -> y)";

        assertThat(lastMessage(task(LISTS, "r.lazy", SUM).grade(forgetsTheThird)))
                .matches("For `l = \\[0, 0, -?1]`, your program gives `0` instead of `-?1`.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x - 48213",
                "x + 48213",
                "x - y - 1",
                "x - 7 - 48213",
                "(x - 17) * (x - 17) + (y - 42) * (y - 42)"
            })
    void aRareWrongInputIsFoundFromTheAnswersLiterals(String zeroWhenWrong) {
        Task task = task(
                "routine: f\ninputs: {x: -999999999..999999999, y: -999999999..999999999}",
                "r.lazy",
                "fun x y -> x + y");

        assertThat(Exercises.summary(task.grade("fun x y -> x + y + ifz (" + zeroWhenWrong + ") 1 0")))
                .isEqualTo("0 wrong-result");
    }

    @Test
    void argumentsThatMustStayEqualShrinkTogether() {
        Task task = task("routine: f\ninputs: {x: 1..999999999, y: 1..999999999}", "r.lazy", "fun x y -> 0");

        assertThat(lastMessage(task.grade("fun x y -> ifz (x - y) (x / 1000) 0")))
                .startsWith("For `x = 1000, y = 1000`");
    }

    @Test
    void anInputThatTheReferenceRefusesIsOnlyTriedWhenTheAuthorListsIt() {
        String keys = "routine: f\ninputs: {x: -3..3}\n";
        String total = "fun x -> ifz x 0 (12 / x)";

        assertThat(Exercises.summary(task(keys, "r.lazy", "fun x -> 12 / x").grade(total)))
                .isEqualTo("4");
        Task strict = task(keys + "cases: {x: 0}", "r.lazy", "fun x -> 12 / x");
        assertThat(Exercises.summary(strict.grade(total))).isEqualTo("2 wrong-result");
        assertThat(Exercises.summary(strict.grade("fun y -> 12 / y"))).isEqualTo("4");
    }

    @Test
    void aForbiddenConstructEarnsNothingAndIsNamedAtItsLine() {
        Task task = task("routine: f\ninputs: {x: 0..9}\nforbid: '*'", "r.lazy", "fun x -> x + x");
        Result result = task.grade("fun x ->\n 2 * x");

        assertThat(Exercises.summary(result)).isEqualTo("0 forbidden");
        assertThat(result.checks().get(0).line()).isEqualTo(2);
        assertThat(task.instructions().en()).contains("may not use `*`");
    }

    @Test
    void aStackThatGrowsEarnsNothing() {
        String loop = "let rec go a n = ifz n a (go (a + n) (n - 1)) in let f = go 0 in f";
        Task task = task(
                "routine: f\nstrategy: value\ninputs: {n: 0..20}\nconstant-stack: [{n: 50}, {n: 100}]", "r.lazy", loop);

        assertThat(Exercises.summary(task.grade(loop))).isEqualTo("4");
        assertThat(Exercises.summary(task.grade("let f n = n * (n + 1) / 2"))).isEqualTo("4");
        assertThat(Exercises.summary(task.grade("let rec f n = ifz n 0 (n + f (n - 1))")))
                .isEqualTo("0 stack-grows");
    }

    @Test
    void aRightAnswerThatIsTooSlowToTestGoesToAPerson() {
        Task task = task("routine: f\ninputs: {x: 0..9999}", "r.lazy", "fun x -> x");
        String slow = "let rec wait n = ifz n 0 (wait (n - 1)) in let f x = x + wait 50000";

        assertThat(Exercises.summary(task.grade(slow))).isEqualTo("needs-review 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            inputs: {l: 9..1}                                            § `inputs.l` is an empty range
            inputs: {l: int}                                             § must be a range such as -9..9
            inputs: {l: {list: 0..9}}                                    § `inputs.l.length` is missing
            inputs: {l: {list: 0..9, length: 0..500}}                    § must lie within 0..100
            inputs: {l: {list: bool, length: 2, sorted: true}}           § only goes with a list of integers
            inputs: {l: 0..9}                                            § which the reference cannot answer
            inputs: {l: {list: 0..9, length: 2}}|cases: {l: 3}           § `cases.l` is not of the form
            inputs: {l: {list: 0..9, length: 2}}|cases: {m: [3]}         § `cases.m` is unknown
            inputs: {l: {list: 0..9, length: 2}}|cases: {l: &a [*a]}     § is too large
            inputs: {l: {list: 0..9, length: 2}}|forbid: mach            § did you mean `match`?
            inputs: {l: {list: 0..9, length: 2}}|constant-stack: {l: []} § must list two inputs
            inputs: {l: {list: 0..9, length: 2}}|language: sign          § has no routines to test
            inputs: {l: {list: 0..9, length: 2}}|options: fast           § which has none
            """)
    void anAuthorsMistakeNamesItsKey(String keys, String message) {
        assertThatThrownBy(() -> task("routine: sum\n" + keys.replace('|', '\n'), "r.lazy", SUM))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(message);
    }

    @Test
    void drawnAndSimplerInputsKeepTheirShape() {
        Inputs inputs = Inputs.read(
                Keys.parse("t", "inputs: {a: {list: 3..40, length: 2..7, sorted: true}, r: {ref: -9..-2}}"));
        List<List<Datum>> drawn = inputs.draw(200, 5, "1000 7 -4");

        assertThat(drawn).hasSize(200).isEqualTo(inputs.draw(200, 5, "1000 7 -4"));
        assertThat(drawn.stream().flatMap(input -> Stream.concat(Stream.of(input), inputs.simpler(input).stream())))
                .allSatisfy(input -> {
                    List<Integer> items = ((Datum.Sequence) input.get(0))
                            .items().stream().map(ProgramKindTest::number).toList();
                    assertThat(items).isSorted().hasSizeBetween(2, 7).allMatch(item -> item >= 3 && item <= 40);
                    assertThat(number(((Datum.Reference) input.get(1)).content()))
                            .isBetween(-9, -2);
                });
    }

    private static int number(Datum datum) {
        return ((Datum.Int) datum).value().intValueExact();
    }
}
