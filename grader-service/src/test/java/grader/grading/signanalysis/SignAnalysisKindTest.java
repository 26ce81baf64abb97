package grader.grading.signanalysis;

import static grader.grading.signtext.SignExercises.anySpelling;
import static grader.grading.signtext.SignExercises.load;
import static grader.grading.signtext.SignExercises.oneOf;
import static grader.grading.signtext.SignExercises.outcome;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import grader.exercise.BrokenExercise;
import grader.grading.Answers;
import grader.grading.Check;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.Task;
import grader.lang.sign.Analysis;
import grader.lang.sign.FixedPoint;
import grader.lang.sign.Sign;
import grader.lang.sign.SignLanguage;
import grader.lang.sign.SignProgram;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignAnalysisKindTest {
    private static final Task EXAM = task("basic", """
            def power2(x) = ifzero x then 1 else 2 * power2(x-1)
            def f(x) = zero(x) - power2(x)
            def zero(x) = ifzero x then 0 else zero(x-1)
            """);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "power2: Pos\nf: Neg\nzero: Zero",
                "\uFEFFzero = 0\r\nf = −\r\npower2 = +\r\n",
                "power2:+,f:-,zero:0",
                "power2,Pos\nf,Neg\nzero,Zero",
                "{'power2': 'Pos', 'f': ‘Neg’, 'zero': '0'}",
                "Le signe de power2 est Pos.\nLa fonction f est négative.\ndef zero(x): Zero",
                "power2, f, zero\npower2: Pos\nf: Neg, zero\nzero: Zero",
                "power2 = + f = - zero = 0",
                "power2 Pos f Neg zero Zero",
                "power2\t+\nf\t-\nzero\t0",
                "power2(x) > 0; f(x) < 0; zero(x) == 0.",
                "power2 is Pos, f is Neg and zero is Zero.",
                "power2 est toujours positive, donc f a le signe Neg et zero est nulle",
                "• Power2\u00A0: Positif\n• F\u00A0: Négatif\n• Zéro\u00A0: Zéro",
                "1. power2 → Pos\n2) f --> Neg\nc) zero => Zero",
                "- **power2**: `Pos`\n- **f**: `Neg`\n- **zero**: `Zero`",
                "power2 – Pos\nf – Neg\nzero – Zero",
                "power2: Pos - f: Neg - zero: Zero",
                "| function | sign |\n|---|---|\n| power2 | + |\n| f | - |\n| zero | 0 |",
                "{\"power2\": \"Pos\", \"f\": \"Neg\", \"zero\": \"Zero\"}",
                "sign(power2) = Pos\nsign(f) = Neg\nsign(zero) = Zero",
                "Question 1: power2: Pos, f: Neg, zero: Zero",
                "power2:\n  Pos\nf:\n  Neg\nzero:\n  Zero",
                "power2: Pos (1, or twice that)\nf: Neg (Zero - Pos)\nzero: Zero # plain",
                "power2: Pos because 2 > 0, f: Neg, since zero(x) - power2(x) < 0; zero: Zero -- base case",
                "On a power2 : Pos, f : Neg, zero : Zero",
                "Therefore power2 is Pos, f is Neg and zero is Zero",
                "Ainsi power2 est Pos, f est Neg et zero est Zero",
                "Le signe de power2 est Pos, celui de f est Neg et celui de zero est Zero.",
                "power2 a pour signe Pos\nf a pour signe Neg\nzero a pour signe Zero",
                "power2;Pos\nf;Neg\nzero;Zero",
                "power2: Pos (for any x)\n---\nf: Neg because power2 is Pos\nzero: Zero",
                "zero(x) - power2(x) < 0\nf = zero - power2 = Neg\nf(x) = zero(x) - power2(x)\npower2: Pos\nf: Neg\nzero: Zero",
                "f(Neg) = Bot\nf(0) = -1\npower2: Pos\nf: Neg\nf: <0\nzero: Zero"
            })
    void readsEveryWayToWriteTheRightAnswer(String answer) {
        assertEquals("graded 3", outcome(EXAM.grade(answer)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "f:",
                "f: Pos",
                "f: Bot",
                "f: Zero",
                "f: -1",
                "f: not Pos",
                "f: <= 0",
                "f ≤ 0",
                "f(1): Neg",
                "f(Pos): Neg",
                "f: Neg or Zero",
                "f: Neg or zero",
                "f: Neg, or Top",
                "f,Zero",
                "f: négatif ou nul",
                "f: Neg, Pos",
                "f: Neg/Top",
                "f: Neg\nf: Top",
                "g: Neg",
                "f: Banana",
                "f: Neg\nf: Pos"
            })
    void anythingElseAboutOneFunctionCostsJustThatFunction(String line) {
        assertEquals("graded 2", outcome(EXAM.grade("power2: Pos\n" + line + "\nzero: Zero")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f: Neg?",
                "f: Neg Pos",
                "not f: Neg",
                "f: Bot -> Neg",
                "f: Neg, maybe Pos",
                "f: Neg, maybe zero",
                "f: Neg, peut-être Pos",
                "f: Neg. No, actually Pos",
                "f: Neg (I think Pos)",
                "f: Neg\nou Pos",
                "f: Neg\nCorrection : Pos",
                "f: Neg\nCorrection : f: Pos",
                "f: Pos\nCorrection : f: Neg",
                "f: Zero - Pos = Neg",
                "## Round 0\nf: Bot\n## Result\nf: Neg",
                "Clearly f must be Neg",
                "Round 1: power2 = Pos, f = Bot, zero = Zero\nf: Neg"
            })
    void aSignInDoubtSendsJustThatFunctionToAPerson(String line) {
        assertEquals("needs-review 2", outcome(EXAM.grade("power2: Pos\n" + line + "\nzero: Zero")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Itération 0\npower2: Bot\nf: Bot\nzero: Bot\nRésultat\npower2: Pos\nf: Neg\nzero: Zero",
                "I find that power2 must be Pos, f must be Neg and zero must be Zero"
            })
    void labelledRoundsAndUnreadProseGoToAPerson(String answer) {
        Result result = EXAM.grade(answer);
        assertEquals("needs-review 0", outcome(result));
        result.checks()
                .subList(0, 3)
                .forEach(check -> assertTrue(check.message().en().startsWith("It is not clear")));
    }

    @Test
    void aSignInAJustificationDoesNotStandForAMissingFunction() {
        assertEquals("graded 2", outcome(EXAM.grade("power2: Pos\nf: Neg (Zero - Pos)")));
    }

    @Test
    void aRefutedSignComesWithItsCallAndItsLine() {
        Check check = EXAM.grade("power2: Pos\nf: Pos\nzero: Zero").checks().get(1);
        assertEquals("f", check.name().en());
        assertEquals(2, check.line());
        assertEquals(new Text("Not Pos: f(0) = -1.", "Pas Pos : f(0) = -1."), check.message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power2: Pos, f: Top, zero: Top              | graded 2
            power2: Top, f: Top, zero: Top              | graded 0
            power2, f and zero: Top                     | graded 0
            f: Top                                      | graded 0
            power2: Top, f: Top, zero: Top, other: Pos  | graded 0
            power2: Top, f: Top, zero: Top, zero: Zero  | graded 0
            power2: Pos, f: Neg (or Top), zero: Zero    | needs-review 2
            power2: Pos, f: Neg, or maybe Top, zero: 0  | needs-review 2
            power2: Pos, f: Pos (or Neg), zero: Zero    | needs-review 2
            power2: Pos?, f: Top, zero: Top             | needs-review 0
            """)
    void topAndHedgesEarnNoEasyMarks(String answer, String expected) {
        assertEquals(expected, outcome(EXAM.grade(answer)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            basic    | x * x + 1               | Top  | graded 3
            basic    | x * x + 1               | Pos  | graded 3
            basic    | ifzero 1 / 0 then 1 else 2 | Bot | graded 3
            basic    | ifzero 1 / 0 then 1 else 2 | Neg | graded 1.5
            argument | x * x + 1               | Top  | graded 0
            branch   | ifzero 1 then -1 else 1 | Top  | graded 0
            basic    | f(x)                    | Zero | graded 1.5
            basic    | x - x                   | Zero | needs-review 0
            basic    | ifzero x - 98765 then 0 else 1 | Pos | graded 0
            """)
    void marksAgainstTheExercisesAnalysisAndTheSharpest(String analysis, String body, String claim, String expected) {
        assertEquals(expected, outcome(task(analysis, "def f(x) = " + body).grade("f: " + claim)));
    }

    @Test
    void aCapitalIsForgivenOnlyWhenOneFunctionFits() {
        Task task = task("basic", "def ab(x) = 1 def aB(x) = -1 def pos(x) = 0");
        assertEquals("graded 3", outcome(task.grade("ab: Pos, aB: Neg, Pos: Zero")));
        assertEquals("graded 1", outcome(task.grade("Ab: Pos, AB: Neg, pos: Zero")));
    }

    @Test
    void anUnknownFunctionWeighsNothingAndGetsASuggestion() {
        Check check = EXAM.grade("powr2: Pos\nf: Neg\nzero: Zero").checks().get(3);
        assertEquals(BigDecimal.ZERO, check.maxScore());
        assertEquals(
                "The program has no function `powr2`. Did you mean `power2`?",
                check.message().en());
    }

    @Test
    void anAnswerWithNoClaimIsUnreadableAndSaysWhere() {
        Result result = EXAM.grade("My answer\nf: large");
        assertEquals(Status.UNREADABLE, result.status());
        assertEquals(
                "Line 2, column 4: syntax error: expected a sign (Bot, Neg, Zero, Pos or Top), found `large`.",
                result.checks().get(0).message().en());
        assertEquals(Status.UNREADABLE, EXAM.grade(EXAM.starter()).status());
        assertEquals(Status.UNREADABLE, EXAM.grade("---").status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"f,", "f: Neg ", "g: Pos\n", "?x\n", "f: Neg (", "f: Neg, +", "f - ", "f: Neg,,,"})
    void aHugeAnswerGetsASmallResult(String piece) {
        assertTrue(EXAM.grade(piece.repeat(Answers.MAX_CHARACTERS / piece.length()))
                        .checks()
                        .size()
                <= 23);
    }

    @Test
    void randomTextAlwaysGetsAResult() {
        List<String> pieces =
                List.of("f", "zero", "sign", ":", "=", "-", "+", "0", "(", ")", ",", "or", "\n", "**", "`", "car", "<");
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String answer = Stream.generate(() -> oneOf(pieces, random) + oneOf(List.of("", " "), random))
                    .limit(random.nextInt(10))
                    .collect(Collectors.joining());
            assertFalse(EXAM.grade(answer).hasFullMarks(), answer);
        }
    }

    @Test
    void aProgramWithAnUnknownNameIsABrokenExercise() {
        assertThrows(BrokenExercise.class, () -> task("basic", "def f(x) = g(x)"));
    }

    @ParameterizedTest
    @EnumSource(Analysis.class)
    void aGeneratedRightAnswerGetsFullMarksAndAnyMutationLess(Analysis analysis) {
        String keys =
                "kind: sign-analysis\npoints: 4\nanalysis: %1$s\ngenerator: {language: sign, functions: 4, needs: %1$s}";
        Exercise exercise = load(keys.formatted(analysis.key()), "");
        Random random = new Random(2);
        for (int student = 0; student < 40; student++) {
            Task task = exercise.taskFor("student" + student, "secret");
            SignProgram program = new SignLanguage().parse(task.program().orElseThrow());
            FixedPoint signs = program.signs(analysis, new Budget(Limits.GRADING));
            Map<String, Sign> key = new TreeMap<>();
            program.functions().forEach(function -> key.put(function, signs.signOf(function)));

            String right = written(key, random);
            assertEquals("graded 4", outcome(task.grade(right)), right);
            for (Map<String, Sign> mutant : mutantsOf(key)) {
                String wrong = written(mutant, random);
                assertTrue(Set.of("graded 3", "graded 3.5").contains(outcome(task.grade(wrong))), wrong);
            }
        }
    }

    private static List<Map<String, Sign>> mutantsOf(Map<String, Sign> key) {
        List<Map<String, Sign>> mutants = new ArrayList<>();
        for (String function : key.keySet()) {
            for (Sign sign : Sign.values()) {
                Map<String, Sign> mutant = new TreeMap<>(key);
                if (!mutant.remove(function, sign)) {
                    mutant.put(function, sign);
                }
                mutants.add(mutant);
            }
        }
        return mutants;
    }

    private static String written(Map<String, Sign> claims, Random random) {
        List<String> lines = new ArrayList<>();
        claims.forEach((function, sign) -> lines.add(oneOf(List.of("", "- ", "• ", "1. "), random)
                + oneOf(List.of(function, function + "(x)", function.toUpperCase(Locale.ROOT)), random)
                + oneOf(List.of(":", ": ", " = ", " -> ", " → "), random)
                + anySpelling(sign, random)));
        Collections.shuffle(lines, random);
        return String.join(oneOf(List.of("\n", "\r\n", ".\n", ", ", "; "), random), lines);
    }

    private static Task task(String analysis, String program) {
        return load("kind: sign-analysis\npoints: 3\nprogram: program.sign\nanalysis: " + analysis, program)
                .taskFor("", "");
    }
}
