package grader.web;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TranslationsTest {
    private static final Pattern PLAIN_KEY = Pattern.compile("#\\{([\\w.]+)[(}]");
    private static final Pattern HOLE = Pattern.compile("\\{\\d");

    private final Properties english = load(name -> !name.endsWith("_fr.properties"));
    private final Properties french = load(name -> name.endsWith("_fr.properties"));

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
        try (Stream<Path> templates = Files.walk(Path.of("src/main/resources/templates"))) {
            for (Path template : templates.filter(Files::isRegularFile).toList()) {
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

    private static Properties load(Predicate<String> wanted) {
        try (Stream<Path> bundles = Files.list(Path.of("src/main/resources/messages"))) {
            Properties all = new Properties();
            for (Path bundle :
                    bundles.filter(file -> wanted.test(file.toString())).toList()) {
                Properties own = new Properties();
                own.load(new StringReader(Files.readString(bundle)));
                own.forEach((key, text) -> assertThat(all.put(key, text))
                        .as("%s is defined twice", key)
                        .isNull());
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
