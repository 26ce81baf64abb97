package grader.grading.mipsprogram;

import grader.exercise.ExerciseFiles;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** The texts of exercise.yaml with their white space, which counts in an input or an output and {@link Keys} trims. */
final class Verbatim {
    private final Node root;

    /** The manifest is known to be valid YAML. */
    Verbatim(ExerciseFiles files) {
        // As for the other keys: text copied from a web page is indented with no-break spaces.
        String yaml = files.text(ExerciseFiles.MANIFEST)
                .orElseThrow()
                .replace('\u00A0', ' ')
                .replace("\u001A", "");
        LoaderOptions options = new LoaderOptions();
        this.root =
                new Composer(new ParserImpl(new StreamReader(yaml), options), new Resolver(), options).getSingleNode();
    }

    /** The text under these nested keys, unless there is none or it is a list or a mapping. */
    Optional<String> at(String... path) {
        Optional<Node> node = Optional.of(root);
        for (String key : path) {
            node = node.flatMap(parent -> child(parent, key));
        }
        return node.orElse(null) instanceof ScalarNode scalar ? Optional.of(scalar.getValue()) : Optional.empty();
    }

    private static Optional<Node> child(Node parent, String key) {
        if (!(parent instanceof MappingNode mapping)) {
            return Optional.empty();
        }
        return mapping.getValue().stream()
                .filter(entry -> entry.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(key))
                .map(NodeTuple::getValueNode)
                .findFirst();
    }
}
