package grader.lang.aps;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.aps.syntax.Parser;
import grader.lang.aps.syntax.Printer;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    @Test
    void everyFormIsPrintedAsItWasRead() {
        String text = "[CONST c (vec (vec int)) (alloc 2); VAR b bool; "
                + "FUN f (int -> int) [g:(int * bool -> void), n:int] [x:int] (if (and b (or b b)) x -1); "
                + "FUN REC h int [n:int] (h n); PROC p [var x:int, y:int] [ECHO x]; PROC REC q [x:int] [CALL q x]; "
                + "IF b [SET b false] [SET (nth (nth c 0) 1) 2]; WHILE b [CALL p (adr (nth (nth c 0) 0)) 1]]";
        assertThat(Printer.show(Parser.program(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[ECHO 1;];",
                "[if true [ECHO 1] [ECHO 2]]",
                "(* a (* b *) [ECHO (* # /* ] *) 1] // (*",
                "(*) still a comment *) [ECHO 1]",
                "// (*\n[ECHO 1]",
                "(* // *) [ECHO 1]",
                "\uFEFF[\r\n\u00A0ECHO (sub 0 −1)\r\n]",
                "(∗ pasted ∗) [CONST f (int × int → int) mul; ECHO (f 1 1)]",
                "[PROC p [var:int] [ECHO var]; CALL p 1]",
                "[PROC p [var var:int] [SET var 1]; VAR adr int; CALL p (adr adr); ECHO adr]",
                "[CONST vec int 1; CONST void int vec; CONST nth int void; ECHO nth]",
                "[CONST echo int 1; CONST If int echo; CONST a_1 int If; ECHO a_1]",
                "[FUN adr int [x:int] x; ECHO (adr 1)]",
                "[FUN f (int->int)[x:int][RETURN:int]x;ECHO((f 1)2)]"
            })
    void readsEverySpelling(String text) {
        assertThat(Aps.output(text)).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ECHO 1                           |  1 | expected `[`
            [echo 1]                         |  2 | expected a definition or a statement
            [ECHO 1 ECHO 2]                  |  9 | expected `;` or `]`
            [ECHO 1] [ECHO 2]                | 10 | expected nothing more
            []                               |  2 | expected a definition or a statement
            [VAR x int]                      | 11 | a statement to end the block
            [VAR int int; ECHO 1]            |  6 | expected a name
            [VAR x' int; ECHO 1]             |  6 | expected a name
            [VAR x INT; ECHO 1]              |  8 | expected a type
            [VAR x (int); ECHO 1]            | 12 | expected `*` or `->`
            [ECHO - 1]                       |  7 | expected an expression
            [ECHO (1)]                       |  9 | expected an argument
            [ECHO (add 1 2]                  | 15 | expected an argument or `)`
            [SET (len t) 1]                  |  7 | expected `nth`
            [CALL p]                         |  8 | expected an argument
            [FUN f int [var x:int] x; ECHO 1]| 17 | expected `:`
            (* (* *) *) [ECHO 1]             | 10 | expected `[`
            [ECHO 1] (* open                 | 10 | never closed
            [ECHO 1] # note                  | 10 | a comment is written
            [RETURN 1]                       |  2 | APS3
            [FUN f int [x:int] [RETURN x]]   | 20 | APS3
            """)
    void saysWhatWasExpected(String text, int column, String reason) {
        Fault fault = Aps.fault(text);
        assertThat(fault.kind()).isEqualTo(Fault.Kind.SYNTAX);
        assertThat(fault.position()).isEqualTo(new Position(1, column));
        assertThat(fault.reason().en()).contains(reason);
    }

    @Test
    void commentsKeepPositions() {
        assertThat(Aps.fault("(* é\r\n 😀 *) [ECHO x]").position()).isEqualTo(new Position(2, 13));
    }
}
