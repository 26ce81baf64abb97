package grader.web;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TranslationsTest {
    private static final Pattern PLAIN_KEY = Pattern.compile("#\\{([\\w.]+)[(}]");
    private static final Pattern HOLE = Pattern.compile("\\{\\d");

    private final Properties english = load("/messages.properties");
    private final Properties french = load("/messages_fr.properties");

    @Test
    void everyMessageIsInBothTonguesWithTheSameHoles() {
        assertThat(french.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
        for (String key : english.stringPropertyNames()) {
            assertThat(holes(french.getProperty(key))).as(key).isEqualTo(holes(english.getProperty(key)));
        }
    }

    @Test
    void everyKeyThatATemplateUsesIsDefined() throws IOException {
        List<String> used = new ArrayList<>();
        try (Stream<Path> templates = Files.list(Path.of("src/main/resources/templates"))) {
            for (Path template : templates.toList()) {
                PLAIN_KEY.matcher(Files.readString(template)).results().forEach(key -> used.add(key.group(1)));
            }
        }
        Stream.of(Role.values()).forEach(role -> used.add("role." + role.name()));
        Stream.of(Verdict.values()).forEach(verdict -> used.add("verdict." + verdict.name()));
        EnumSet.complementOf(EnumSet.of(Status.GRADED)).forEach(status -> used.add("status." + status.name()));
        assertThat(english.stringPropertyNames()).containsAll(used);
    }

    private static List<String> holes(String message) {
        return HOLE.matcher(message)
                .results()
                .map(hole -> hole.group())
                .sorted()
                .toList();
    }

    private static Properties load(String resource) {
        try (Reader reader =
                new InputStreamReader(Display.class.getResourceAsStream(resource), StandardCharsets.UTF_8)) {
            Properties properties = new Properties();
            properties.load(reader);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
