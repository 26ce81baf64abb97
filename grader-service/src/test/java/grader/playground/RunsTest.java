package grader.playground;

import static grader.playground.Plays.example;
import static grader.playground.Plays.run;
import static org.assertj.core.api.Assertions.assertThat;

import grader.language.Languages;
import grader.playground.run.Bounds;
import grader.playground.run.Playable;
import grader.playground.run.Report;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RunsTest {
    @Test
    void everyLanguageIsOffered() {
        assertThat(Stream.of(Playable.values()).map(Playable::key))
                .containsAll(Languages.byName().keySet());
    }

    @Test
    void eachExampleGivesItsResult() {
        assertThat(Stream.of(Playable.values()).flatMap(language -> example(language).errors().stream()))
                .isEmpty();
        assertThat(example(Playable.SIGN).value()).isEqualTo("10");
        assertThat(example(Playable.SIGN).analysis()).contains("stairs: Pos", "cellar: Neg");
        assertThat(example(Playable.LAZY).output()).isEqualTo("9\n");
        assertThat(example(Playable.LAZY).analysis()).isEqualTo("int");
        assertThat(example(Playable.APS).output()).isEqualTo("0\n1\n4\n9\n");
        assertThat(example(Playable.PCF).value()).isEqualTo("42");
        assertThat(example(Playable.EXPR).value()).isEqualTo("36");
        assertThat(example(Playable.VM).value()).isEqualTo("42");
        assertThat(example(Playable.ML).output()).isEqualTo("1 2 3 ");
        assertThat(example(Playable.ML).value()).isEqualTo("[\"apple\"; \"fig\"; \"pear\"]");
        assertThat(example(Playable.MIPS).output()).isEqualTo("3");
    }

    @Test
    void compiledCodeRunsInItsOwnLanguage() {
        assertThat(run(
                                Playable.VM,
                                Objects.requireNonNull(example(Playable.EXPR).compiled()))
                        .value())
                .isEqualTo("36");
        assertThat(run(
                                Playable.MIPS,
                                Objects.requireNonNull(example(Playable.LAZY).compiled()))
                        .output())
                .startsWith("9");
    }

    @Test
    void choicesChangeTheRun() {
        String twice = "let x = affiche 1 in + x x";
        assertThat(run(Playable.LAZY, twice).output()).isEqualTo("1\n");
        assertThat(run(Playable.LAZY, twice, "strategy", "name").output()).isEqualTo("1\n1\n");
        assertThat(run(Playable.PCF, "2 - 5", "options", "natural-subtraction").value())
                .isEqualTo("0");
        assertThat(run(Playable.SIGN, "def f(x) = x * x + 1", "analysis", "argument")
                        .analysis())
                .isEqualTo("f: Pos");
        String octal = "main: li $a0, 010\nli $v0, 1\nsyscall";
        assertThat(run(Playable.MIPS, octal).output()).isEqualTo("10");
        assertThat(run(Playable.MIPS, octal, "dialect", "mars").output()).isEqualTo("8");
        String illTyped = "if true then 1 else false";
        assertThat(run(Playable.EXPR, illTyped).errors()).hasSize(1);
        assertThat(run(Playable.EXPR, illTyped, "untyped", "on").value()).isEqualTo("1");
        assertThat(run(Playable.MIPS, "main: add $t0, $t1, $t2\nmove $a0, $t0\nli $v0, 1\nsyscall", "checked", "on")
                        .errors())
                .isNotEmpty();
    }

    @Test
    void ocamlReadsItsInputAndGivesTheValueOfACall() {
        String source = "let double () = 2 * read_int ()";
        assertThat(run(Playable.ML, source + "\nlet () = print_int (double ())", "input", "21\r\n")
                        .output())
                .isEqualTo("42");
        assertThat(run(Playable.ML, source, "call", "double ()", "input", "21\n")
                        .value())
                .isEqualTo("42");
        Report exited = run(Playable.ML, "let () = prerr_string \"no\"; exit 3");
        assertThat(exited.exitStatus()).isEqualTo(3);
        assertThat(exited.output()).isEqualTo("no");
    }

    @Test
    void errorsKeepTheirLineAfterBlankOnes() {
        assertThat(run(Playable.LAZY, "\r\n\r\n+ 1 y").errors())
                .extracting(Report.Problem::line)
                .containsExactly(3);
        assertThat(run(Playable.MIPS, "\nadd $t0\nnop\nfoo").errors())
                .extracting(Report.Problem::line)
                .containsExactly(2, 4);
        assertThat(run(Playable.ML, "\nclass c = object end").errors())
                .extracting(Report.Problem::line)
                .containsExactly(2);
    }

    @Test
    void anErrorInTheCallIsNotPutOnTheProgram() {
        String source = "def f(x) =\n  1 / x\n";
        assertThat(run(Playable.SIGN, source, "call", "f(0)").errors())
                .extracting(Report.Problem::line)
                .containsExactly(2);
        for (String call : List.of("f(", "g(1)", "1 / 0")) {
            assertThat(run(Playable.SIGN, source, "call", call).errors())
                    .singleElement()
                    .matches(error -> error.line() == null);
        }
    }

    @Test
    void aLoopThatPrintsShowsTheStartOfItsOutput() {
        Map.of(
                        Playable.APS, "[ WHILE true [ ECHO 7 ] ]",
                        Playable.LAZY, "let rec f = fun n -> ifz (affiche 7) 0 (f n) in f 0",
                        Playable.ML, "let () = while true do print_string \"7\\n\" done",
                        Playable.MIPS, ".data\ns: .asciiz \"7\\n\"\n.text\nmain: la $a0, s\nli $v0, 4\nsyscall\nj main")
                .forEach((language, source) -> {
                    Report report = run(language, source);
                    assertThat(report.output()).as(source).isEqualTo("7\n".repeat(Bounds.SHOWN / 2));
                    assertThat(report.outputCut()).isTrue();
                    assertThat(report.errors())
                            .singleElement()
                            .matches(error -> error.message().startsWith("limit exceeded"));
                });
    }

    @Test
    void outputIsNotCutWithinACharacter() {
        Report report = run(Playable.ML, "print_string \"a\"; for i = 1 to 6000 do print_string \"é\" done; 5");
        assertThat(report.output()).isEqualTo("a" + "é".repeat(4999));
        assertThat(report.value()).isEqualTo("5");
    }

    @Test
    void aTypeThatExplodesIsStoppedAtThePlaygroundsLimit() {
        StringBuilder source = new StringBuilder("let f0 x = (x, x)\n");
        for (int i = 1; i <= 3; i++) {
            source.append("let f" + i + " x = f" + (i - 1) + " (f" + (i - 1) + " x)\n");
        }
        source.append("let _ = f3 (f2 0) = f3 (f2 0)\n".repeat(600));
        assertThat(run(Playable.ML, source.toString()).errors())
                .singleElement()
                .matches(error -> error.message().contains("500000 "));
    }

    @Test
    void aDamagedExampleGivesAReportWhoseErrorsLieInIt() {
        Random random = new Random(7);
        for (Playable language : Playable.values()) {
            String example = Examples.of(language).typed(Orders.SOURCE_IN_FORM);
            for (int trial = 0; trial < 25; trial++) {
                int from = trial == 0 ? 0 : random.nextInt(example.length());
                int to = trial == 0 ? example.length() : Math.min(example.length(), from + random.nextInt(12));
                String source = example.substring(0, from) + example.substring(to);
                assertThat(run(language, source).errors()).as(source).allMatch(error -> error.line() != null);
            }
        }
    }
}
