package grader.lang.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexerTest {
    private static String words(String text) {
        return Lexer.read(text).rest().stream().map(Token::text).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 × 3 − 4 ÷ 5              | 2 * 3 - 4 / 5
            a → b ⟶ c --> d –> e => f  | a -> b -> c -> d -> e -> f
            λx. x’                     | \\ x . x'
            afﬁche 𝑥                   | affiche x
            2²                         | 2 ²
            a (* b (* c *) d *) e      | a e
            a (* 1) first *) e         | a e
            a (* :( *) e               | a e
            (* 2 3)                    | ( * 2 3 )
            (* 2 3) (* six *)          | ( * 2 3 )
            (* (* 2 3) 4)              | ( * ( * 2 3 ) 4 )
            (* 2 (* twice *) 3)        | ( * 2 3 )
            (*) 2 3                    | ( * ) 2 3
            (* 2 (f ( *)))             | ( * 2 ( f ( * ) ) )
            a /* b */ c // d           | a c
            """)
    void readsPastedCharactersAndComments(String text, String expected) {
        assertThat(words(text)).isEqualTo(expected);
    }

    @Test
    void dropsInvisibleCharacters() {
        assertThat(words("\uFEFFlet\u00A0i\u00ADfz\u200B\u202F1")).isEqualTo("let ifz 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\u2028"})
    void positionsAreThoseOfTheTextAsTyped(String lineEnding) {
        List<Token> tokens =
                Lexer.read("(* a" + lineEnding + "*)" + lineEnding + "𝑥 → y").rest();
        assertThat(tokens.get(2).position()).isEqualTo(new Position(3, 5));
    }

    @Test
    void refusesATextPastTheLimit() {
        assertThatThrownBy(() -> Lexer.read(" ".repeat(Limits.TEXT_LENGTH + 1))).hasMessageContaining("1048576");
    }

    @Test
    void whatFillsAHoleIsNotScannedForHoles() {
        assertThat(new Text("{0} {1}", "{1} {0}").with("{1}", new Text("a", "b")))
                .isEqualTo(new Text("{1} a", "b {1}"));
    }
}
