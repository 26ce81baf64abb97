package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.image.Dialect;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a text is damaged, it either assembles or has problems that lie within it. */
class DamageTest {
    private static final int TEXTS = 5_000;

    private static final String SOUND = """
            .eqv SIZE 4
            N = 2*(3+1)
            .macro show(%r, %s)
            .data
            own: .asciiz %s
            .text
            again: move $a0, %r; bltz %r, again
            .end_macro
            .extern e 8
            .data 0x10010010
            x: .word 1, x+4, 7:SIZE, main
            .byte 'a', '\\n'
            .align 3
            .double -1.5e-3
            .ascii "a\\t\\033"
            .space N
            .text 0x00400100
            main: ulw $t0, x+1($t1)
            show($t0, "b")
            li.d $f2, 2.5
            c.lt.d 1, $f2, $f4
            bc1t main
            mtc1 $t0, $12
            div $t0, $t1, 0x10000
            bgeu $t0, -5, main
            .word 0, main
            jalr $t0
            """;

    private static final String PIECES = """
            " ' \\ ( ) , : ; = + - * / # % $ . 0 -1 0x 1e 1e999 08 1f 0x1p3 65536 2147483647 -2147483648 99999999999
            $ra $zero $f31 $f1 $32 %r x main SIZE N show NaN é 😀 \uD800 \u0301 \u200B \0 “ ’ « ＄ ½ ｘ ٣ ͺ ﷺ
            """;

    private final List<String> pieces = Stream.of(
                    PIECES.lines().flatMap(line -> Arrays.stream(line.split(" "))),
                    Stream.of("\n", "\r", " "),
                    Directive.names().stream())
            .flatMap(stream -> stream)
            .toList();
    private final List<String> mnemonics = List.copyOf(Mnemonics.names());
    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void onlyAnAssemblyFailureEscapes(Dialect dialect) {
        assertThat(problemsOf(SOUND.replace(".word 0, main", ""), dialect)).isEmpty();
        int refused = 0;
        for (int i = 0; i < TEXTS; i++) {
            String text = damaged();
            List<Problem> problems = problemsOf(text, dialect);
            int lines = (int) text.lines().count() + 1;

            assertThat(problems)
                    .as(text)
                    .allMatch(problem -> problem.line() >= 1 && problem.line() <= lines && problem.column() >= 1);
            refused += problems.isEmpty() ? 0 : 1;
        }
        assertThat(refused).isStrictlyBetween(TEXTS / 2, TEXTS);
    }

    private static List<Problem> problemsOf(String text, Dialect dialect) {
        try {
            Assembler.assemble(text, dialect);
            return List.of();
        } catch (AssemblyFailure failure) {
            return failure.problems();
        } catch (RuntimeException crash) {
            throw new AssertionError("The assembler crashed on:\n" + text, crash);
        }
    }

    private String damaged() {
        StringBuilder text = new StringBuilder(SOUND);
        for (int left = 1 + random.nextInt(4); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            int lineStart = text.lastIndexOf("\n", at) + 1;
            switch (random.nextInt(6)) {
                case 0 -> text.delete(at, at + 1 + random.nextInt(12));
                case 1 -> text.insert(at, any(pieces));
                case 2 -> text.replace(at, at + 1 + random.nextInt(4), any(pieces));
                case 3 -> text.insert(lineStart, statement(any(mnemonics)));
                case 4 -> text.insert(lineStart, statement(any(pieces)));
                default -> text.replace(at, text.length(), any(pieces));
            }
        }
        return text.toString();
    }

    private String statement(String head) {
        StringJoiner statement = new StringJoiner(" ", head + " ", "\n");
        for (int left = random.nextInt(4); left > 0; left--) {
            statement.add(random.nextInt(3) == 0 ? "$t0" : any(pieces));
        }
        return statement.toString();
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
