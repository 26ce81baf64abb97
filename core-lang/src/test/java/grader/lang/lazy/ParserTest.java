package grader.lang.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static Term parse(String text) {
        return Parser.parse(Lexer.read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            (+ 1) 2                            § + 1 2
            1 + 2 * 3 - 4                      § - (+ 1 (* 2 3)) 4
            (- 3) 4                            § - 3 4
            (-3) 4                             § - 3 4
            (-0) 4                             § - 0 4
            -3 4                               § - 3 4
            3-4                                § - 3 4
            3 -4                               § - 3 4
            n-1                                § - n 1
            + 1 2 -3                           § - (+ 1 2) 3
            - 3 -4                             § - 3 (-4)
            3 - -4                             § - 3 (-4)
            ifz -1 x y                         § ifz (-1) x y
            ((ifz (-1)) x) -2                  § ifz (-1) x (-2)
            f -1                               § f (-1)
            (× 2) 3                            § * 2 3
            (* 2) 3 (* six *)                  § * 2 3
            (*) 2 3                            § * 2 3
            (fun f -> f 1 2) +                 § (fun f -> f 1 2) (+)
            (:: 0) l                           § 0 :: l
            1 + 2 :: 3 :: []                   § + 1 2 :: 3 :: []
            [1; 2]                             § 1 :: 2 :: []
            λx y. x                            § fun x -> fun y -> x
            Let rec f x = f x in f;;           § let rec f = fun x -> f x in f
            match l with | (x :: y) → x | [] → 0 § match l with [] -> 0 | x :: y -> x
            """)
    void readsEverySpelling(String text, String canonical) {
        assertThat(Printer.print(parse(text))).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let x = 1 x          § 12 § expected `in`, found nothing more
            let x = in x         §  9 § expected a term, found `in`
            (+ 1 2               §  7 § expected `)`, found nothing more
            1 +                  §  4 § expected a term, found nothing more
            fun 1 -> 1           §  5 § expected a name, found `1`
            1 ? 2                §  3 § expected nothing more, found `?`
            ifz - 3 4 x y        §  5 § expected an argument of `ifz` (an operation needs parentheses to be one), found `-`
            match l with [] -> 0 § 21 § expected `|`, found nothing more
            """)
    void saysWhereAndWhatWasExpected(String text, int column, String message) {
        Fault fault = catchThrowableOfType(Fault.class, () -> parse(text));
        assertThat(fault).hasMessage(message);
        assertThat(fault.kind()).isEqualTo(Fault.Kind.SYNTAX);
        assertThat(fault.position()).isEqualTo(new Position(1, column));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            fun x -> fun y -> x                § fun a -> fun b -> a                § true
            fun x -> fun y -> x                § fun a -> fun a -> a                § false
            fun x -> y                         § fun y -> y                         § false
            let x = x in x                     § let y = x in y                     § true
            let rec x = x in x                 § let x = x in x                     § false
            match l with [] -> 0 | a :: a -> a § match l with [] -> 0 | a :: b -> b § true
            """)
    void comparesUpToBoundNames(String one, String other, boolean same) {
        assertThat(Comparison.same(parse(one), parse(other))).isEqualTo(same);
    }
}
