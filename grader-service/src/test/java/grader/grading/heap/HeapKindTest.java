package grader.grading.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.grading.Check;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.ResultJson;
import grader.grading.Task;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class HeapKindTest {
    private static final Task MATRIX = about("aps", """
            [ CONST row (vec int) (alloc 2); CONST m (vec (vec int)) (alloc 2); VAR n int;
              SET (nth m 0) row; SET (nth m 1) row; SET (nth row 0) 10; SET n 11 ]""");
    private static final Task TWINS = about("aps", """
            [ CONST a (vec bool) (alloc 1); CONST b (vec bool) (alloc 1); SET (nth a 0) true; SET (nth b 0) true ]""");
    private static final Task KNOT = about(
            "pcf", "Let rf = Ref (Fun x -> x) ;; Let pow = Fun x -> Ifz x Then 1 Else 2 * !rf (x-1) ;; rf := pow");
    private static final Task STREAM = about("lazy", "let rec l = (:: 0) l in l");

    static Task about(String language, String program) {
        String file = "p." + language;
        return Exercise.load(Exercises.files("kind: heap\ntitle: T\npoints: 10\nprogram: " + file, file, program))
                .taskFor("", "");
    }

    private static List<String> mistakes(Task task, String answer) {
        Result result = task.grade(answer);
        assertThat(result.hasFullMarks()).as(answer).isFalse();
        return result.checks().stream()
                .map(Check::mistake)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static Check summary(Result result) {
        return result.checks().get(result.checks().size() - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "row -> b1\nm -> b2\nn = 11\nb1: [2 | 10 | ?]\nb2: [2 | b1 | b1]",
                "row = [2, 10, _]; m = [2, row, row]; n = 11",
                "row: [2 10 ?]\nm: [2 row row]\nn: [11]",
                "row -> b1 : [2|10|_]\nm -> [2|->b1|&b1]\nn -> c -> 11",
                "row -> @10\nm -> @20\nn -> @30\n@10: 2 | 10 | ?\n@20: 2, @10, @10\n@30: 11",
                "row -> 0x10\nm -> 0x1c\nn = 11\n0x10: 2\n0x14: 10\n0x18: ?\n0x1C: 2\n0x20: 0x10\n0x24: 0x10",
                "row -> 10\nm -> 13\nn -> 16\n10: 2\n11: 10\n12: ?\n13: 2\n14: 10\n15: 10\n16: 11",
                "row -> 10, m -> 13, n = 11\n15: 10, 14: 10, 13: 2, 12: ?, 11: 10, 10: 2",
                "ρ = [row = inB(a); m = inB(b); n = inA(c)]\nσ = [a = inZ(2); a+1 = inZ(10); a+2 = any; b = 2; b+1 = inB(a); b+2 = inB(a); c = 11]",
                "row -> a0\nm -> a3\nn -> a6\n{(a0,2),(a1,10),(a2,?),(a3,2),(a4,a0),(a5,a0),(a6,11)}",
                "Here is my drawing.\n```text\nNames:\n- Row → B1\n- M → b2\n- N = 11\nMemory:\nb1 : [2 | 10 | ]  // shared\nb2 : [2 | b1 | b1]\n```\nBoth rows are one.",
                "row -> [2 | 10 | ?]\nn = 11\nm ->\n  [2 |\n   row |\n   row]"
            })
    void everyNotationEarnsFullMarks(String answer) {
        assertThat(Exercises.summary(MATRIX.grade(answer))).isEqualTo("10");
    }

    @Test
    void aNumberThatIsReadAsAnAddressIsListed() {
        Result result = MATRIX.grade("row -> @10\nm -> @20\nn = 11\n10: [2 | 10 | ?]\n20: [2 | 10 | @10]");
        assertThat(result.hasFullMarks()).isTrue();
        assertThat(summary(result).message().en()).endsWith("read as addresses: `10` (line 5).");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "row = [2|10|?]; m = [2|row|[2|10|?]]; n = 11 # copied",
                "row = [10|?]; m = [row|row]; n = 11 # header-missing",
                "row = [2|10|0]; m = [2|row|row]; n = 11 # wrong-content",
                "row = [2|10|?|?]; m = [2|row|row]; n = 11 # wrong-size",
                "row = [2|10|?]; m = [2|row|m]; n = 11 # wrong-pointer",
                "row = [2|10|?]; m = [2|row|7]; n = 11 # number-for-address",
                "row -> @10; @10: [2|@10|?]; m = [2|row|row]; n = 11 # address-for-value",
                "row = [2|10|?]; m -> b9; n = 11 # missing-block",
                "row = [2|10|?]; m = [2|row|row] # missing-name",
                "row = [2|10|?]; m = [2|row|row]; n = 11; z: [1|1] # extra-block"
            })
    void aMistakeIsNamedAndLeavesSomeCredit(String answer, String mistake) {
        assertThat(mistakes(MATRIX, answer)).first().isEqualTo(mistake);
        assertThat(MATRIX.grade(answer).score()).isGreaterThan(BigDecimal.valueOf(2));
    }

    @Test
    void equalBlocksAreNotOneBlock() {
        assertThat(TWINS.grade("a = [1 | vrai]\nb = [1 | 1]").hasFullMarks()).isTrue();
        assertThat(mistakes(TWINS, "a, b -> [1 | true]")).containsExactly("shared", "missing-block");
    }

    @Test
    void anUnreadableLineCostsLittleAndSaysWhere() {
        Result result = MATRIX.grade("row = [2|10|?]\nm = [2|row|row]\nn = 11\nn = 12");
        assertThat(Exercises.summary(result)).isEqualTo("9.38");
        assertThat(result.checks())
                .anyMatch(check -> check.message()
                        .en()
                        .contains("Line 4, column 1: syntax error: `n` is already given on line 3"));
    }

    @Test
    void arrowsToNothingAndGuessesEarnNothing() {
        assertThat(MATRIX.grade("row -> a; m -> b; a: [?|0|0]; b: [?|a|a]").score())
                .isZero();
        assertThat(MATRIX.grade("row = []; m = []").score()).isZero();
        assertThat(MATRIX.grade("a: [2|10|?]; b: [2|9|?]; c: [2|8|?]; d: [2|7|?]")
                        .score())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "l = [3 | [2 | code | l]]",
                "l = [4 | [1 | [3 | [2 | code]] | l]]",
                "l = [4 | [5 | [3 | [2 | f1 | l]] | [3 | [2 | f2 | l]]]]",
                "l = [4 | [cons | [0 | 0] | l]]\nold: [2 | <fun> | l]",
                "l = [4 | c]; c: [1 | [0 | 0] | c]",
                "l = [1 | [0 | 0] | [4 | l]]",
                "l = [1 | [4 | [0 | 0]] | l]\nresult -> l"
            })
    void whatThePaperLeavesOpenIsFree(String answer) {
        assertThat(Exercises.summary(STREAM.grade(answer))).isEqualTo("10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "l = [3 | [2 | code]]",
                "l = [4 | [2 | code | l]]",
                "l = [3 | [1 | [0 | 0] | l]]",
                "l = [2 | [0 | 0] | l]",
                "l = [1 | 0 | l]",
                "l = [1 | [0 | 0] | [1 | 0 | 0]]",
                "l = [1 | z | [1 | z | l]]; z: [0 | 0]",
                "l = [1 | [0 | 0] | l]; junk: [0 | 7]"
            })
    void whatThePaperFixesIsNot(String answer) {
        assertThat(mistakes(STREAM, answer)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rf -> r1\npow -> c\nr1 = c\nc: [fun | r1]",
                "rf -> rf\nrf = pow\npow = [<fun>, rf]",
                "Pow = Fun x -> Ifz x Then 1 Else 2 * !rf (x-1)\nRf = Ref Pow",
                "rf -> r1\npow -> r2\nr1 = r2\nr2: Fun x -> Ifz x Then 1 Else 2 * !r1 (x-1)",
                "pow = Fun x -> Ifz x Then 1 Else 2 * !r_rf (x-1)\nw = {(r_rf, Fun x -> Ifz x Then 1 Else 2 * !r_rf (x-1))}"
            })
    void aClosureIsABlockOrAFunctionsText(String answer) {
        assertThat(Exercises.summary(KNOT.grade(answer))).isEqualTo("10");
    }

    @Test
    void aFunctionThatDoesNotReachItsReferenceIsWrong() {
        assertThat(mistakes(KNOT, "rf = ref pow\npow = Fun x -> x")).containsExactly("wrong-size");
        assertThat(mistakes(KNOT, "rf = ref (Fun x -> x)\npow = Fun x -> !rf x"))
                .containsExactly("wrong-pointer", "extra-block");
        assertThat(mistakes(KNOT, "rf = [c]; pow = c; c: [fun | c]")).containsExactly("wrong-pointer");
    }

    @Test
    void aWorldNamesEachReferenceAfterItsVariable() {
        Task task = about("pcf", "Let x = Ref 0 ;; Let y = Ref 1 ;; x := !x + 1");
        assertThat(Exercises.summary(task.grade("{(rx,1),(ry,1)}"))).isEqualTo("10");
        assertThat(Exercises.summary(task.grade("x -> 1; y -> 2; 1: 1; 2: 1"))).isEqualTo("10");
        assertThat(mistakes(task, "y -> rx\n{(r_x, 1)}")).contains("shared");
    }

    @Test
    void aThunkWithNoCycleEarnsHalf() {
        assertThat(Exercises.summary(STREAM.grade("l = [3 | [2 | code]]"))).isEqualTo("5 wrong-size");
    }

    @Test
    void aLazyRunThawsOnlyWhatItNeeds() {
        Task task = about("lazy", "let x = + 1 2 in let y = + x 1 in * x x");
        assertThat(task.modelAnswer().orElseThrow()).isEqualTo("""
                x -> b1
                y -> b2
                result -> b3
                b1: [4 | b4]
                b2: [3 | b5]
                b3: [0 | 9]
                b4: [0 | 3]
                b5: [2 | code | b1]
                """);
    }

    @Test
    void aProgramWithNothingToDrawIsTheAuthorsMistake() {
        assertThatThrownBy(() -> about("aps", "[ VAR x int; SET x 1 ]"))
                .hasMessageContaining("no name that points to a block");
        assertThatThrownBy(() -> about("aps", "[ CONST v (vec int) (alloc 500); ECHO 1 ]"))
                .hasMessageContaining("120 cells");
        assertThatThrownBy(() -> about("lazy", "let rec x = x in x")).hasMessageContaining("loops for ever");
    }

    @Test
    void hugeAndDeepAnswersAreRefused() {
        String chain = IntStream.range(0, 3000)
                .mapToObj(i -> "b" + i + ": b" + (i + 1))
                .collect(Collectors.joining("\n"));
        for (String answer : List.of(
                chain,
                "m = " + "[".repeat(20_000),
                "m = " + "ref ".repeat(9000),
                "m = [" + "1 ".repeat(20_000) + "]")) {
            assertThat(Exercises.summary(MATRIX.grade(answer))).isEqualTo("unreadable 0");
        }
    }

    @Test
    void thePictureMarksTheWrongCellAndKeepsTextAsText() throws Exception {
        Result result = MATRIX.grade("row = [2 | \"<i>&\u0001\" | ?]; m = [2|row|row]; n = 11");
        byte[] svg = Objects.requireNonNull(summary(result).picture()).getBytes(StandardCharsets.UTF_8);
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> (Element) texts.item(i)))
                .filteredOn(text -> text.getAttribute("fill").equals("#b91c1c"))
                .extracting(Element::getTextContent)
                .containsExactly("\"<i>&\uFFFD\"");
        assertThat(ResultJson.restore(ResultJson.store(result))).isEqualTo(result);
    }
}
