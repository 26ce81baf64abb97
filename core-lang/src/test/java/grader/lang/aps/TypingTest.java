package grader.lang.aps;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Program;
import grader.lang.program.Typing;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [ECHO true]                                       | rule ECHO: expected `int`, found `bool`
            [CONST x bool 1; ECHO 1]                          | rule CONST: expected `bool`, found `int`
            [FUN f bool [x:int] x; ECHO 1]                    | rule FUN: expected `bool`, found `int`
            [FUN REC f int [f:int] f; ECHO 1]                 | rule FUNREC: expected `int`, found `(int -> int)`
            [FUN f int [x:int] (f x); ECHO 1]                 | it needs `REC`
            [ECHO (if 1 2 3)]                                 | rule IF: expected `bool`, found `int`
            [ECHO (if true 2 false)]                          | rule IF: expected `int`, found `bool`
            [IF (and true 1) [ECHO 1] [ECHO 2]]               | rule AND: expected `bool`, found `int`
            [WHILE (or 1 true) [ECHO 1]]                      | rule OR: expected `bool`, found `int`
            [WHILE 0 [ECHO 1]]                                | rule WHILE: expected `bool`, found `int`
            [ECHO (add 1)]                                    | takes 2 argument(s), not 1
            [ECHO (1 2)]                                      | rule APP: expected a function, found `int`
            [ECHO ((nth (alloc 1) 0) 2)]                      | rule APP: expected a function
            [VAR f (int -> int); ECHO 1]                      | rule VAR: expected a storable type
            [PROC p [var x:void] [ECHO 1]; ECHO 1]            | rule PROC: expected a storable type
            [ECHO ([v:((vec void) -> int)] 1 2)]              | rule ABS: expected a storable type
            [ECHO (len (vset (alloc 1) 0 add))]               | rule VSET: expected a storable type
            [CONST x int 1; SET x 2]                          | rule LVAR
            [PROC p [x:int] [SET x 1]; ECHO 1]                | rule LVAR
            [VAR x int; SET x true]                           | rule SET: expected `int`, found `bool`
            [VAR x int; SET (nth x 0) 1]                      | rule LNTH: expected `(vec t)`, found `int`
            [ECHO (nth (alloc 1) true)]                       | rule NTH: expected `int`, found `bool`
            [ECHO (len 3)]                                    | rule LEN: expected `(vec t)`, found `int`
            [ECHO (len (alloc true))]                         | rule ALLOC: expected `int`, found `bool`
            [ECHO (len (alloc 1 2))]                          | `alloc` takes 1 argument(s), not 2
            [CONST f ((vec int) -> int) len; ECHO 1]          | can only be applied
            [CONST v (vec int) (vset (alloc 1) 0 true); ECHO 1] | expected `(vec int)`, found `(vec bool)`
            [PROC REC p [var x:int] [CALL p x]; ECHO 1]       | rule CALL: expected `(ref int)`
            [VAR x int; PROC p [x:int] [ECHO x]; CALL p (adr x)] | rule CALL: expected `int`, found `(ref int)`
            [CALL not true]                                   | rule CALL: expected a procedure
            [IF true [VAR x int; SET x 1] [ECHO 1]; ECHO x]   | `x` is not defined
            """)
    void namesTheRuleAndBothTypes(String text, String reason) {
        Fault fault = Aps.fault(text);
        assertThat(fault.kind()).isEqualTo(Fault.Kind.TYPE);
        assertThat(fault.reason().en()).contains(reason);
    }

    @Test
    void anIllTypedProgramPrintsNothing() {
        assertThat(Aps.observe("[ECHO 1; ECHO true]").output()).isEmpty();
    }

    @Test
    void listsTheTypesOfTheOutermostDefinitions() {
        Program program = Aps.LANGUAGE.parse("[VAR m (vec bool); PROC p [x:int, var y:bool] [ECHO x]; ECHO 1]");
        assertThat(program.analyze("type", Aps.budget()))
                .containsExactly("m: (ref (vec bool))", "p: (int * (ref bool) -> void)", "void");
    }

    @ParameterizedTest
    @ValueSource(strings = {"void", "Void", "well typed", "well-typed", "Bien typé."})
    void aProgramIsVoid(String saying) {
        assertThat(typing("[ECHO 1]").admits(Lexer.read(saying))).isTrue();
        assertThat(typing("[ECHO true]").admits(Lexer.read(saying))).isFalse();
    }

    @Test
    void aProgramHasNoOtherType() {
        assertThat(typing("[ECHO 1]").admits(Lexer.read("int"))).isFalse();
    }

    private static Typing typing(String text) {
        return Aps.LANGUAGE.parse(text).typing(Aps.budget()).orElseThrow();
    }
}
