package grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The style sheets that pages carry inside them. */
public final class Styles {
    public static final String FEEDBACK = read("page.css") + read("answers.css");
    public static final String REPORT = FEEDBACK + read("report.css");

    private Styles() {}

    private static String read(String name) {
        try (InputStream in =
                Objects.requireNonNull(Styles.class.getResourceAsStream("/static/assets/report/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
