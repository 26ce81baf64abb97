package grader.playground;

import static grader.playground.Plays.example;
import static grader.playground.Plays.rows;
import static grader.playground.Plays.run;
import static grader.playground.Plays.trace;
import static org.assertj.core.api.Assertions.assertThat;

import grader.playground.run.Area;
import grader.playground.run.Bounds;
import grader.playground.run.Cell;
import grader.playground.run.Playable;
import grader.playground.run.Report;
import grader.playground.run.Trace;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class StepsTest {
    @Test
    void aReductionShowsItsRedexAndWhatItPrints() {
        Trace trace = trace(run(Playable.LAZY, "+ (affiche 1) 2"));
        assertThat(trace.steps()).extracting(Trace.Step::text).containsExactly("", "affiche 1", "+ 1 2");
        assertThat(rows(trace.after(1), Area.TERM)).containsExactly("+ 1 2");
        assertThat(trace.after(0).output()).isEmpty();
        assertThat(trace.after(2).output()).isEqualTo("1\n");
    }

    @Test
    void stacksGrowAndShrinkWithTheirTopFirst() {
        Trace trace = trace(run(Playable.VM, "remember 1\nremember 2\nadd\ndefine\ngetvar 0"));
        assertThat(rows(trace.after(2), Area.RESULT_STACK)).containsExactly("2", "1");
        assertThat(rows(trace.after(3), Area.RESULT_STACK)).containsExactly("3");
        assertThat(rows(trace.after(4), Area.RESULT_STACK)).isEmpty();
        assertThat(rows(trace.after(4), Area.VARIABLE_STACK)).containsExactly("3");
    }

    @Test
    void statesEndWhereTheRunDoes() {
        assertThat(rows(trace(example(Playable.APS)).after(999), Area.VARIABLES))
                .containsExactly("squares [0, 1, 4, 9]", "i 4");
        assertThat(rows(trace(example(Playable.PCF)).after(999), Area.REFERENCES))
                .containsExactly("total 42");
        assertThat(rows(trace(example(Playable.EXPR)).after(999), Area.VARIABLES))
                .containsExactly("side 6", "area 36");
    }

    @Test
    void aMipsStepIsOneStatement() {
        Trace trace = trace(run(Playable.MIPS, "main: li $t0, 1234567\naddiu $sp, $sp, -4\nsw $t0, 0($sp)"));
        assertThat(trace.steps()).extracting(Trace.Step::line).containsExactly(null, 1, 2, 3);
        Trace.Frame stored = trace.after(3);
        assertThat(rows(stored, Area.REGISTERS)).contains("$t0 1234567", "$sp 0x7fffeff8");
        assertThat(stored.cells().stream().filter(stored::changed))
                .containsExactly(new Cell(Area.STACK, 0x7fffeff8, "0x7fffeff8", "1234567"));
    }

    @Test
    void theHeapShowsItsPointers() {
        assertThat(rows(trace(example(Playable.MIPS)).after(999), Area.HEAP))
                .startsWith("0x10020000 1", "0x10020004 0", "0x10020008 2", "0x1002000c 0x10020000");
    }

    @Test
    void aCharacterPrintedByteByByteArrivesWhole() {
        Trace trace = trace(run(Playable.MIPS, "main: li $v0, 11\nli $a0, 0xc3\nsyscall\nli $a0, 0xa9\nsyscall"));
        assertThat(trace.after(3).output()).isEmpty();
        assertThat(trace.after(5).output()).isEqualTo("é");
    }

    @Test
    void aWildStackPointerAndATrapLeaveTheStepsBeforeThem() {
        Report report = run(Playable.MIPS, "main: li $sp, 3\nli $sp, -8\nlw $t0, 0($sp)");
        assertThat(trace(report).last()).isEqualTo(2);
        assertThat(trace(report).cut()).isFalse();
        assertThat(report.errors()).extracting(Report.Problem::line).containsExactly(3);
    }

    @Test
    void aLongRunGivesItsFirstStepsAndItsValue() {
        Report report = run(Playable.EXPR, "def f(n) := if n = 0 then 7 else f(n - 1)\nval x := f(5000)");
        assertThat(report.value()).isEqualTo("7");
        assertThat(trace(report).last()).isEqualTo(Bounds.RECORDED_STEPS);
        assertThat(trace(report).cut()).isTrue();
        assertThat(report.notes()).singleElement().asString().contains("only its first steps");
    }

    @Test
    void largeStatesKeepTheReplySmall() {
        Map.of(
                        Playable.APS,
                                "[ CONST t (vec int) (alloc 900); VAR i int; SET i 0; WHILE true [ SET (nth t 0) i; SET i (add i 1) ] ]",
                        Playable.LAZY, "let rec f = fun n -> f (+ n n) in f 1",
                        Playable.MIPS, "main: addiu $sp, $sp, -400\nj main")
                .forEach((language, source) -> {
                    Report report = run(language, source);
                    assertThat(trace(report).cut()).as(source).isTrue();
                    assertThat(JsonMapper.shared().writeValueAsString(report).length())
                            .isLessThan(300_000);
                });
    }
}
