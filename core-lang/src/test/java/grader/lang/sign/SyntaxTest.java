package grader.lang.sign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    private static final SignLanguage SIGN = new SignLanguage();
    private static final Pattern POSITION = Pattern.compile("Position\\[[^]]*]");

    @Test
    void printingThenParsingIsTheIdentity() {
        RandomPrograms programs = new RandomPrograms(1);
        for (int i = 0; i < 1000; i++) {
            List<Definition> definitions = programs.definitions();
            assertEquals(shape(definitions), shape(Parser.program(Printer.show(definitions))));
        }
    }

    @Test
    void everyPrintedParenthesisIsNeeded() {
        RandomPrograms programs = new RandomPrograms(2);
        for (int i = 0; i < 300; i++) {
            List<Definition> definitions = programs.definitions();
            String text = Printer.show(definitions);
            Deque<Integer> opened = new ArrayDeque<>();
            for (int at = 0; at < text.length(); at++) {
                if (text.charAt(at) == '(') {
                    opened.push(at);
                } else if (text.charAt(at) == ')') {
                    int open = opened.pop();
                    if (!Character.isLetter(text.charAt(open - 1))) {
                        String without = new StringBuilder(text)
                                .deleteCharAt(at)
                                .deleteCharAt(open)
                                .toString();
                        assertNotEquals(shape(definitions), shape(Parser.program(without)), text);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {";", ";;", " ;;\n"})
    void semicolonsMayCloseADefinition(String end) {
        assertEquals(
                SIGN.parse("def f(x) = 1 def g(x) = 2").show(),
                SIGN.parse("def f(x) = 1" + end + "def g(x) = 2" + end).show());
    }

    @Test
    void pastedCharactersCommentsAndLineEndingsChangeNothing() {
        String pasted = "\uFEFF(* doubles *)\r\nDef f(x)\u00A0=\r  2 × f(x − 1) // again\n";
        assertEquals("def f(x) =\n  2 * f(x - 1)\n", SIGN.parse(pasted).show());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                         | 1, column 1: syntax error: expected `def`, found nothing more
            def f x = 1                | 1, column 7: syntax error: expected `(`, found `x`
            def then(x) = 1            | 1, column 5: syntax error: expected a function's name, found `then`
            def f(x, y) = 1            | 1, column 8: syntax error: expected `)`, found `,`
            def f(x) = 1 +             | 1, column 15: syntax error: expected an expression, found nothing more
            def f(x) = 2x              | 1, column 13: syntax error: expected an operator or `def`, found `x`
            def f(x) = ifzero x then 1 | 1, column 27: syntax error: expected `else`, found nothing more
            def f(x) = 1; + 2          | 1, column 15: syntax error: expected `def`, found `+`
            def f(x) = y               | 1, column 12: type error: unknown variable `y`
            def f(x) = g(x)            | 1, column 12: type error: unknown function `g`
            def f(x) = f               | 1, column 12: type error: the function `f` needs an argument in parentheses
            def f(x) = 1 def f(y) = 2  | 1, column 18: type error: the function `f` is already defined on line 1
            """)
    void anErrorSaysWhereAndWhat(String text, String expected) {
        Fault fault = assertThrows(Fault.class, () -> SIGN.parse(text).checkScope());
        assertEquals("Line " + expected + ".", fault.sentence().en());
    }

    @ParameterizedTest
    @CsvSource({"(,)", "-,''", "f(,)", "1+,''", "2*,''", "1-(,)", "ifzero x then 1 else,''", "ifzero,then 1 else 2"})
    void noNestingOverflowsAStackOfOneMegabyte(String before, String after) throws Exception {
        FutureTask<Fault> task = new FutureTask<>(() -> {
            SignProgram tallest = SIGN.parse(nested(before, after, Limits.NESTING - 1));
            assertEquals(tallest.show(), SIGN.parse(tallest.show()).show());
            SIGN.analyses().forEach(analysis -> tallest.analyze(analysis, new Budget(Limits.GRADING)));
            tallest.calling("f(1)").orElseThrow().observe(Strategy.VALUE, Limits.GRADING);
            return assertThrows(Fault.class, () -> SIGN.parse(nested(before, after, 20_000)));
        });
        new Thread(null, task, "small stack", 1 << 20).start();
        assertEquals("nested more than 400 deep", task.get().reason().en());
    }

    @Test
    void damagedTextIsReadOrRefusedWithAFault() {
        Random random = new Random(3);
        RandomPrograms programs = new RandomPrograms(3);
        String noise = "()*/-=#\0\uD800λ9 x\n";
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(programs.program().show());
            text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
            try {
                SIGN.parse(text.toString()).analyze("argument", new Budget(Limits.GRADING));
            } catch (Fault fault) {
                refused++;
            }
        }
        assertTrue(refused > 1000 && refused < 2000, "refused " + refused);
    }

    @ParameterizedTest
    @CsvSource({"42, 42", "−7, -7", "(-7), -7", "+3, 3", "007, 7", "-0, 0"})
    void aValueIsAnInteger(String written, String value) {
        assertEquals(value, SIGN.readValue(Lexer.read(written)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 + 1", "f(1)", "(1", "+-1", "1.5"})
    void anythingLeftToComputeIsNotAValue(String written) {
        assertThrows(Fault.class, () -> SIGN.readValue(Lexer.read(written)));
    }

    private static String nested(String before, String after, int times) {
        return "def f(x) = " + (before + " ").repeat(times) + "x" + (" " + after).repeat(times);
    }

    private static String shape(List<Definition> definitions) {
        return POSITION.matcher(definitions.toString()).replaceAll("");
    }
}
