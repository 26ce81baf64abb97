package grader.grading.signtable;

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
import grader.grading.Status;
import grader.grading.Task;
import grader.lang.sign.Sign;
import grader.lang.source.Operator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignTableKindTest {
    private static final List<Sign> ALL = List.of(Sign.values());
    private static final List<Sign> THREE = List.of(Sign.NEG, Sign.ZERO, Sign.POS);
    private static final Task SUB = task(Operator.SUB, THREE);

    private enum Layout {
        CORNER,
        NO_CORNER,
        MARKDOWN,
        HEADER_ONLY,
        LABELS_ONLY,
        SQUARE,
        EQUATIONS
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void theRightTableGetsFullMarksAndAnyMutationCostsOneCell(Layout layout) {
        Random random = new Random(1);
        for (Operator operator : Operator.values()) {
            for (List<Sign> signs : List.of(ALL, THREE, ALL.subList(1, 5), ALL.subList(0, 4))) {
                Task task = task(operator, signs);
                BinaryOperator<Sign> best = (left, right) -> Sign.apply(operator, left, right);
                int full = 2 * signs.size() * signs.size();
                for (int i = 0; i < 20; i++) {
                    String answer = written(layout, operator, signs, best, random);
                    assertEquals("graded " + full, outcome(task.grade(answer)), answer);
                }
                for (Entry change : changesTo(best, signs)) {
                    BinaryOperator<Sign> mutant = (left, right) -> left == change.left() && right == change.right()
                            ? change.result()
                            : best.apply(left, right);
                    int cost = best.apply(change.left(), change.right()).isWithin(change.result()) ? 1 : 2;
                    String answer = written(layout, operator, signs, mutant, random);
                    assertEquals("graded " + (full - cost), outcome(task.grade(answer)), answer);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Table of subtraction\nx\\y Neg Zero Pos\nNeg: Top Neg Neg\nZero: Pos Zero Neg\nPos: Pos Pos Top.",
                "x - y | - 0 +\n------+------\n- | T - -\n0 | + 0 -\n+ | + + T",
                "|-|Neg|Zero|Pos|\n|-|-|-|-|\n|**Neg**|Top|Neg|Neg|\n|**Zero**|Pos|Zero|Neg|\n|**Pos**|Pos|Pos|Top|",
                "┌───┬───────┐\n│ − │ − 0 + │\n├───┼───────┤\n│ − │ ⊤ − − │\n│ 0 │ + 0 − │\n│ + │ + + ⊤ │\n└───┴───────┘",
                "# Pos Zero Neg\nNeg Neg Neg Top\nZero Neg Zero Pos\nPos Top Pos Pos",
                "[[Top; Neg; Neg];\n [Pos; Zero; Neg];\n [Pos; Pos; Top]]",
                "⊥ ⊥ ⊥ ⊥ ⊥\n⊥ ⊤ - - ⊤\n⊥ + 0 - ⊤\n⊥ + + ⊤ ⊤\n⊥ ⊤ ⊤ ⊤ ⊤",
                "- Neg Zero Pos\nNeg Top Neg Neg\nZero Pos Zero Neg\n| Pos, Neg -> Pos\nsub(Pos, Zero) = Pos; Pos - Pos : Top"
            })
    void readsOtherWaysToWriteTheRightTable(String answer) {
        assertEquals("graded 18", outcome(SUB.grade(answer)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Zero Pos ? Neg                         ! graded 16
            Zero Pos Zreo Neg                      ! graded 16
            Zero | Pos |   | Neg                   ! graded 16
            Zero,Pos,,Neg                          ! graded 16
            Zero Pos Neg                           ! graded 12
            Zero Pos Zero Neg Neg                  ! graded 12
            Zreo Pos Zero Neg                      ! graded 12
            Zero - Zero = Zero                     ! graded 14
            Zero + Zero = Zero                     ! graded 12
            Zero - Zero = Zero or Top              ! graded 12
            Zero - Zero = Zero, Top                ! graded 12
            Zero - Zero = Zero, Zero - Zero = Top  ! graded 12
            """)
    void aBadRowCostsOnlyItsOwnCells(String row, String expected) {
        assertEquals(expected, outcome(SUB.grade("- Neg Zero Pos\nNeg Top Neg Neg\n" + row + "\nPos Pos Pos Top")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "- Pos Zreo Neg\nNeg Neg Neg Top\nZero Neg Zero Pos\nPos Top Pos Pos",
                "Pos Top Pos Pos\nZero Neg Zero Pos\nNeg Neg Neg Top",
                "Top Neg Neg\nPos Zero Neg",
                "- Neg Zero Pos",
                "It depends."
            })
    void aGridWhoseLayoutIsInDoubtIsUnreadable(String answer) {
        assertEquals("unreadable 0", outcome(SUB.grade(answer)));
    }

    @Test
    void anUnsoundCellComesWithAComputationAndItsLine() {
        Check row = task(Operator.DIV, THREE)
                .grade("Pos / Zero = Bot\nPos / Pos = Pos\nPos / Neg = Top")
                .checks()
                .get(2);
        assertEquals("row Pos", row.name().en());
        assertEquals(2, row.line());
        assertEquals("`Pos / Pos` is not Pos: 1 / 2 = 0.", row.message().en());
    }

    @Test
    void topThroughoutEarnsOnlyTheCellsThatAreTop() {
        assertEquals("graded 4", outcome(SUB.grade(SUB.starter().replace("?", "Top"))));
        assertEquals("graded 4", outcome(SUB.grade(SUB.starter().replace("?", "Top") + "Bot - Bot = Bot")));
    }

    @Test
    void topInMostOfTheSharperCellsEarnsNoHalfMarks() {
        Task task = task(Operator.SUB, ALL);
        assertEquals(
                "graded 20",
                outcome(task.grade(task.starter().replaceFirst("\\?", "Bot").replace("?", "Top"))));
        assertEquals("graded 10", outcome(SUB.grade("Top Top Top\nTop Top Neg\nPos Pos Top")));
        assertEquals("graded 15", outcome(SUB.grade("Top Top Top\nTop Zero Neg\nPos Pos Top")));
    }

    @Test
    void theUntouchedStarterCostsNoAttempt() {
        assertEquals(
                "-     Neg   Zero  Pos\nNeg   ?     ?     ?\nZero  ?     ?     ?\nPos   ?     ?     ?\n",
                SUB.starter());
        assertEquals(Status.UNREADABLE, SUB.grade(SUB.starter()).status());
    }

    @Test
    void randomTextAlwaysGetsAResult() {
        List<String> pieces =
                List.of("Neg", "Top", "-", "+", "0", "?", "x", "=", ":", "|", ",", "(", "\n", "\n", "sub");
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            String answer = Stream.generate(() -> oneOf(pieces, random))
                    .limit(random.nextInt(20))
                    .collect(Collectors.joining(" "));
            assertFalse(SUB.grade(answer).hasFullMarks(), answer);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 ", "0 0\n", "x\n", "0-0=0,", "0-0=x,", "|", "- 0 +\n"})
    void aHugeAnswerGetsASmallResult(String piece) {
        assertTrue(SUB.grade(piece.repeat(Answers.MAX_CHARACTERS / piece.length()))
                        .checks()
                        .size()
                <= 13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "operator: mod", "operator: add\nsigns: [Pos]", "operator: add\nsigns: [Pos, Even]"})
    void wrongKeysBreakTheExercise(String keys) {
        assertThrows(BrokenExercise.class, () -> load("kind: sign-table\npoints: 1\n" + keys, ""));
    }

    private static List<Entry> changesTo(BinaryOperator<Sign> best, List<Sign> signs) {
        return signs.stream()
                .flatMap(left ->
                        signs.stream().flatMap(right -> ALL.stream().map(sign -> new Entry(left, right, sign, 1))))
                .filter(entry -> entry.result() != best.apply(entry.left(), entry.right()))
                .toList();
    }

    private static String written(
            Layout layout, Operator operator, List<Sign> signs, BinaryOperator<Sign> cell, Random random) {
        if (layout == Layout.EQUATIONS) {
            return equations(operator, signs, cell, random);
        }
        boolean header = layout != Layout.LABELS_ONLY && layout != Layout.SQUARE;
        boolean labels = layout != Layout.HEADER_ONLY && layout != Layout.SQUARE;
        List<Sign> columns = header ? shuffled(signs, random) : signs;
        List<List<String>> grid = new ArrayList<>();
        if (header) {
            grid.add(spelt(columns.stream(), random));
        }
        if (layout == Layout.CORNER || layout == Layout.MARKDOWN) {
            grid.get(0).add(0, oneOf(List.of(operator.symbol(), "", "x\\y"), random));
        }
        for (Sign left : header && labels ? shuffled(signs, random) : columns) {
            Stream<Sign> results = columns.stream().map(right -> cell.apply(left, right));
            grid.add(spelt(labels ? Stream.concat(Stream.of(left), results) : results, random));
        }
        if (layout == Layout.MARKDOWN) {
            grid.add(1, Collections.nCopies(signs.size() + 1, oneOf(List.of("---", ":-:", "-"), random)));
            return grid.stream()
                    .map(row -> "| " + String.join(" | ", row) + " |\n")
                    .collect(Collectors.joining());
        }
        String separator = oneOf(List.of(" ", "\t", ",", "; ", " | "), random);
        return grid.stream().map(row -> String.join(separator, row) + "\r\n").collect(Collectors.joining());
    }

    private static String equations(Operator operator, List<Sign> signs, BinaryOperator<Sign> cell, Random random) {
        List<String> equations = new ArrayList<>();
        for (Sign left : signs) {
            for (Sign right : signs) {
                List<String> parts = spelt(Stream.of(left, right, cell.apply(left, right)), random);
                parts.add(1, operator.symbol());
                parts.add(3, oneOf(List.of("=", "->", "→"), random));
                equations.add(oneOf(List.of("", "- ", "1. "), random) + String.join(" ", parts));
            }
        }
        return String.join(oneOf(List.of("\n", ", "), random), shuffled(equations, random));
    }

    private static List<String> spelt(Stream<Sign> signs, Random random) {
        return signs.map(sign -> anySpelling(sign, random)).collect(Collectors.toCollection(ArrayList::new));
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    /** A cell is worth two points. */
    private static Task task(Operator operator, List<Sign> signs) {
        String keys = "kind: sign-table\npoints: %d\noperator: '%s'\nsigns: %s";
        return load(keys.formatted(2 * signs.size() * signs.size(), operator.symbol(), signs), "")
                .taskFor("", "");
    }
}
