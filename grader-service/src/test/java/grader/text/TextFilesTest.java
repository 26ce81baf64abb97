package grader.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecides(String charset) {
        assertThat(TextFiles.decode("\uFEFFf: ⊥".getBytes(Charset.forName(charset))))
                .isEqualTo("f: ⊥");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void withoutAMarkTheBytesDo(String charset) {
        for (String text : List.of("f : Négatif – 2 × 3", "4", "«\u00A0mal typé\u00A0»", "(×\u00A02) 3", "2×–3")) {
            assertThat(TextFiles.decode(text.getBytes(Charset.forName(charset))))
                    .isEqualTo(text);
        }
    }

    @Test
    void aStrayByteDoesNotSpoilTheRest() {
        String bytes = new String("a → b → c (* ".getBytes(UTF_8), ISO_8859_1) + "é *)\0\n";
        assertThat(TextFiles.decode(bytes.getBytes(ISO_8859_1))).isEqualTo("a → b → c (* é *)\n");
    }

    @Test
    void refusesNoise() {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> TextFiles.decode(noise))
                .isInstanceOf(NotText.class)
                .hasMessageContaining("a binary file");
    }
}
