package grader.lang.pcf;

import static grader.lang.pcf.Pcf.assertFault;
import static grader.lang.pcf.Pcf.types;
import static grader.lang.pcf.Pcf.value;
import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Language;
import grader.lang.program.Typing;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcfSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 + 2 * 3 - 4 / 3                                    | 6
            10 - 3 - 2                                           | 5
            -7 / 2                                               | -3
            Let n = 3 In n -1 + (-2) * -n                        | 8
            (Fun x y -> x - y) 5 2                               | 3
            (λx. x × 2) 4                                        | 8
            let f x y = x * y in f 2 3                           | 6
            Let Rec f n = Ifz n Then 1 Else n * f (n-1) ;; f 5 ;; | 120
            (Fix f n -> Ifz n Then 0 Else 2 + f (n - 1)) 4       | 8
            (Fun x : nat -> x) 1 + (Fun (r : int ref) -> !r) (Ref 2) | 3
            Let f (x : nat) : nat = x In (f 1 : int)             | 1
            Let r = Ref 0 In Let f () = r := !r + 1 In Let () = f () In Let _ = f () In !r | 2
            Let r = Ref Ref 1 In !r:=!!r+1; r                    | ref ref 2
            Let r = Ref 0 In Ifz 0 Then r := 1 Else r := 2; !r   | 1
            Let r = Ref 0 In begin r := 1; r := !r + 1; end; !r  | 2
            Let r = Ref Fun x -> x In r := Fun x -> x + 1; 5     | ()
            1 + Ifz 1 Then 2 Else 3 + 4 (* a comment *)          | 8
            Let x = 1 Let y = x + 1 Let x = y * 5                | 10
            Fun x -> x                                           | <fun>
            """)
    void readsEachForm(String text, String expected) {
        assertThat(value(text)).isEqualTo(expected);
        assertThat(types(text)).isNotEmpty();
        assertThat(new PcfLanguage().readValue(Lexer.read(expected))).isEqualTo(expected);
    }

    @Test
    void anUnindentedLineStartsAPhraseWhereSeparatorsAreLeftOut() {
        assertThat(value("Let f = Fun x -> x + x\nf 2")).isEqualTo("4");
        assertThat(value("Let f = Fun x -> x + x\nLet y = f\n  2\nf y")).isEqualTo("8");
        assertThat(value("Let x = Ref 1;\nLet y = Ref 2\nx := !y\n!x")).isEqualTo("2");
        assertThat(value("Let x = Ref 1\nLet y = 2 In\nx := y;\n!x")).isEqualTo("2");
    }

    @Test
    void linesMeanNothingElsewhere() {
        assertThat(value("Let f = Fun x -> x + x ;;\nLet y = f\n2 ;;\nf\ny")).isEqualTo("8");
        assertThat(value("Let f = Fun x -> x + x In f\n2")).isEqualTo("4");
    }

    @Test
    void errorsSayWhatIsExpected() {
        assertFault(Fault.Kind.SYNTAX, "expected `Else`", () -> value("Ifz 0 Then 1"));
        assertFault(Fault.Kind.SYNTAX, "expected `In`", () -> value("Let x = 1 In Let y = 2 ;; y"));
        assertFault(Fault.Kind.SYNTAX, "expected a term", () -> value(""));
        assertFault(Fault.Kind.SYNTAX, "expected a name", () -> value("Fun -> 1"));
        assertFault(Fault.Kind.SYNTAX, "found `=`", () -> value("Let x = Ref 0 In x = 1"));
        assertFault(Fault.Kind.TYPE, "`f` is not defined", () -> value("Let f = Fun x -> f x"));
    }

    @Test
    void aPredictedValueIsWrittenOut() {
        Language pcf = new PcfLanguage();
        assertThat(pcf.readValue(Lexer.read("Ref (−3)"))).isEqualTo("ref -3");
        assertThat(pcf.readValue(Lexer.read("une fermeture"))).isEqualTo("<fun>");
        assertFault(Fault.Kind.SYNTAX, "a value written out", () -> pcf.readValue(Lexer.read("2 + 2")));
    }

    @Test
    void aTypeIsReadInEachSpelling() {
        Typing typing = Pcf.parse("Fun r -> r := !r + 1").typing(Pcf.budget()).orElseThrow();
        assertThat(typing.show()).isEqualTo("int ref -> unit");
        assertThat(typing.admits(Lexer.read("Ref(Nat) → Void"))).isTrue();
        assertThat(typing.admits(Lexer.read("'a ref -> unit"))).isFalse();
    }
}
