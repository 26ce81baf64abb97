package grader.exercise;

import grader.lang.source.Text;
import grader.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A YAML mapping, read by type. A key that is missing or wrong throws a {@link BrokenExercise} that names it. */
public final class Keys {
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,6}(\\.\\d{1,2}0*)?|\\.\\d{1,2}");

    private static final int DEEPEST_LIST = 8;
    private static final int LONGEST_FLOW = 1 << 16;

    private final String file;
    private final String prefix;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();

    private Keys(String file, String prefix, MappingNode mapping) {
        this.file = file;
        this.prefix = prefix;
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw new BrokenExercise(place(entry), "a key must be a plain name");
            }
            if (entries.put(key.getValue(), entry) != null) {
                throw broken(key.getValue(), "is given twice");
            }
        }
    }

    /** Reads a YAML text; {@code file} is its name in messages. */
    public static Keys parse(String file, String yaml) {
        return new Keys(file, "", YamlDocument.parse(file, yaml));
    }

    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public boolean isMapping(String key) {
        return value(key) instanceof MappingNode;
    }

    public boolean isList(String key) {
        return value(key) instanceof SequenceNode;
    }

    /** Refuses any other key, and suggests the nearest of these. */
    public void allowOnly(Collection<String> known) {
        for (String key : entries.keySet()) {
            if (!known.contains(key)) {
                throw broken(key, "is unknown; " + Spelling.hint(key, known));
            }
        }
    }

    public String text(String key) {
        return scalar(key, value(key));
    }

    /** A list, or one value that stands for a list of one. */
    public List<String> texts(String key) {
        if (!(value(key) instanceof SequenceNode sequence)) {
            return List.of(text(key));
        }
        if (sequence.getValue().isEmpty()) {
            throw broken(key, "must not be empty");
        }
        return sequence.getValue().stream().map(item -> scalar(key, item)).toList();
    }

    /** A value or a list of any depth, written out as in {@code [1, [2, 3]]}. */
    public String flow(String key) {
        StringBuilder text = new StringBuilder();
        flow(key, value(key), 0, text);
        return text.toString();
    }

    private void flow(String key, Node node, int depth, StringBuilder text) {
        // An alias can make a list hold itself, or double at each level.
        if (depth > DEEPEST_LIST || text.length() > LONGEST_FLOW) {
            throw broken(key, "is too large");
        }
        if (!(node instanceof SequenceNode sequence)) {
            text.append(scalar(key, node));
            return;
        }
        text.append('[');
        for (int i = 0; i < sequence.getValue().size(); i++) {
            flow(key, sequence.getValue().get(i), depth + 1, text.append(i == 0 ? "" : ", "));
        }
        text.append(']');
    }

    /** One text for all readers, or {@code {en: …, fr: …}}, where either stands in for the other. */
    public Text translated(String key) {
        if (!isMapping(key)) {
            return Text.of(text(key));
        }
        Keys tongues = mapping(key);
        tongues.allowOnly(Set.of("en", "fr"));
        String english = tongues.text(tongues.has("fr") && !tongues.has("en") ? "fr" : "en");
        return new Text(english, tongues.has("fr") ? tongues.text("fr") : english);
    }

    public Keys mapping(String key) {
        if (value(key) instanceof MappingNode mapping) {
            return new Keys(file, prefix + key + ".", mapping);
        }
        throw broken(key, "must hold keys of its own, as in `{key: value}`");
    }

    /** A list of mappings, or one mapping that stands for a list of one. Messages number them from 1. */
    public List<Keys> mappings(String key) {
        if (!(value(key) instanceof SequenceNode sequence)) {
            return List.of(mapping(key));
        }
        if (sequence.getValue().isEmpty()) {
            throw broken(key, "must not be empty");
        }
        List<Keys> items = new ArrayList<>();
        for (Node item : sequence.getValue()) {
            if (!(item instanceof MappingNode mapping)) {
                throw broken(key, "must list items with keys of their own, as in `- key: value`");
            }
            items.add(new Keys(file, prefix + key + "." + (items.size() + 1) + ".", mapping));
        }
        return items;
    }

    public int integer(String key, int least, int most) {
        String text = text(key);
        if (!text.matches("-?\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw broken(key, "must be a whole number from " + least + " to " + most + ", not `" + text + "`");
        }
        return Integer.parseInt(text);
    }

    /** A number of points: not negative, with at most two decimals. */
    public BigDecimal points(String key) {
        String text = text(key);
        if (!DECIMAL.matcher(text).matches()) {
            throw broken(key, "must be a number such as 3 or 2.5, with at most two decimals, not `" + text + "`");
        }
        return new BigDecimal(text);
    }

    /** False when it is absent. */
    public boolean flag(String key) {
        return has(key) && choice(key, Map.of("true", true, "false", false));
    }

    public <T> T choice(String key, Map<String, T> options) {
        return option(key, text(key), options);
    }

    /** One or more of the options, each at most once. */
    public <T> List<T> choices(String key, Map<String, T> options) {
        List<T> chosen =
                texts(key).stream().map(text -> option(key, text, options)).toList();
        if (Set.copyOf(chosen).size() < chosen.size()) {
            throw broken(key, "lists the same thing twice");
        }
        return chosen;
    }

    /** The mistake to throw about a key; {@code reason} follows the key's name, as in "must be positive". */
    public BrokenExercise broken(String key, String reason) {
        NodeTuple entry = entries.get(key);
        return new BrokenExercise(entry == null ? file : place(entry), "key `" + prefix + key + "` " + reason);
    }

    private <T> T option(String key, String text, Map<String, T> options) {
        T option = options.containsKey(text) ? options.get(text) : options.get(text.toLowerCase(Locale.ROOT));
        if (option == null) {
            throw broken(key, "cannot be `" + text + "`; " + Spelling.hint(text, options.keySet()));
        }
        return option;
    }

    private Node value(String key) {
        NodeTuple entry = entries.get(key);
        if (entry == null) {
            throw broken(key, "is missing");
        }
        return entry.getValueNode();
    }

    private String scalar(String key, Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw broken(key, "must be a single value");
        }
        if (scalar.getValue().isBlank()) {
            throw broken(key, "has no value");
        }
        return scalar.getValue().strip();
    }

    private String place(NodeTuple entry) {
        return file + ":" + (entry.getKeyNode().getStartMark().getLine() + 1);
    }
}
