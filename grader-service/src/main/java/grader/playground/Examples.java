package grader.playground;

import grader.playground.run.Playable;
import grader.web.FormFields;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.springframework.core.io.ClassPathResource;

/** The form that each language starts from. */
final class Examples {
    private Examples() {}

    static FormFields of(Playable language) {
        return FormFields.of(
                Orders.SOURCE_IN_FORM,
                source(language),
                "call",
                language == Playable.SIGN ? "triangle(4)" : "",
                "input",
                language == Playable.MIPS ? "3\n" : "");
    }

    private static String source(Playable language) {
        try {
            return new ClassPathResource("playground/example." + language.key())
                    .getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
