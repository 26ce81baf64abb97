package grader.exercise;

import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes, which keep their lines and leave {@code 010} and {@code no} as they were typed. */
final class YamlDocument {
    private YamlDocument() {}

    static MappingNode parse(String file, String text) {
        Node root = compose(file, withPlainSpaces(text));
        if (root instanceof MappingNode mapping) {
            return mapping;
        }
        throw new BrokenExercise(file, "expected lines of the form `key: value`");
    }

    private static @Nullable Node compose(String file, String text) {
        LoaderOptions options = new LoaderOptions();
        try {
            return new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
                    .getSingleNode();
        } catch (MarkedYAMLException malformed) {
            Mark mark = malformed.getProblemMark();
            String place = file + ":" + (mark.getLine() + 1) + ":" + (mark.getColumn() + 1);
            throw new BrokenExercise(place, "not valid YAML: " + malformed.getProblem());
        } catch (YAMLException malformed) {
            throw new BrokenExercise(file, "not valid YAML: " + malformed.getMessage());
        }
    }

    /** Text copied from a web page is indented with no-break spaces, and DOS editors end a file with Ctrl-Z. */
    private static String withPlainSpaces(String text) {
        return text.replace('\u00A0', ' ').replace("\u001A", "");
    }
}
