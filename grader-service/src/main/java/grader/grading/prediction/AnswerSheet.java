package grader.grading.prediction;

import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An answer, sorted by the part that each of its pieces is labelled with. */
final class AnswerSheet {
    private static final Set<String> FILLERS =
            Set.of("by", "par", "call", "appel", "evaluation", "en", "the", "le", "la", "-", "*", "•", "(", ")", ",");
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("sortie", "output"),
            Map.entry("affichage", "output"),
            Map.entry("prints", "output"),
            Map.entry("valeur", "value"),
            Map.entry("result", "value"),
            Map.entry("resultat", "value"),
            Map.entry("nom", "name"),
            Map.entry("necessite", "need"),
            Map.entry("besoin", "need"),
            Map.entry("fin", "ending"),
            Map.entry("end", "ending"),
            Map.entry("ligne", "line"),
            Map.entry("memoire", "memory"),
            Map.entry("world", "memory"),
            Map.entry("monde", "memory"),
            Map.entry("s_v", "sv"),
            Map.entry("s_r", "sr"));
    private static final Set<String> BETWEEN_PARTS = Set.of(",", ";", "and", "et");
    private static final int LONGEST_LABEL = 8;
    private static final Text A_LABEL = new Text("one of {0}", "l'un de {0}");

    private final List<Part> parts;
    private final IdentityHashMap<Part, List<List<Token>>> predictions = new IdentityHashMap<>();
    private final List<Fault> strays = new ArrayList<>();

    /** The prediction that a line with no label goes on with. */
    private @Nullable List<Token> open;

    /** A memory may be written one place a line, and these look like labels. */
    private boolean inMemory;

    AnswerSheet(List<Part> parts, String answer) {
        this.parts = parts;
        List<Tokens> lines = Lexer.read(answer).lines().stream()
                .flatMap(line -> byLabel(line.rest()).stream())
                .toList();
        boolean labelled = lines.stream().anyMatch(line -> labelOf(line.rest()).isPresent());
        if (!labelled && lines.size() == parts.size()) {
            for (int i = 0; i < parts.size(); i++) {
                start(parts.get(i)).addAll(lines.get(i).rest());
            }
            return;
        }
        open = parts.size() == 1 ? start(parts.get(0)) : null;
        lines.forEach(this::sort);
    }

    List<List<Token>> predictionsFor(Part part) {
        return predictions.getOrDefault(part, List.of()).stream()
                .filter(tokens -> !tokens.isEmpty())
                .toList();
    }

    /** Why each line that belongs to no part could not be read. */
    List<Fault> strays() {
        return strays;
    }

    /** Cuts a line such as {@code sv = 2, sr = 3} before each label. In a memory, {@code =} follows a place instead. */
    private List<Tokens> byLabel(List<Token> line) {
        List<Tokens> pieces = new ArrayList<>();
        Optional<Part> current = labelOf(line);
        int start = 0;
        for (int at = separatorOf(line) + 1; current.isPresent() && at < line.size(); at++) {
            if (!BETWEEN_PARTS.contains(line.get(at).folded())) {
                continue;
            }
            List<Token> ahead = line.subList(at + 1, Math.min(line.size(), at + 1 + LONGEST_LABEL));
            Optional<Part> next = labelOf(ahead);
            if (next.isPresent()
                    && (current.get().aspect() != Aspect.MEMORY
                            || ahead.get(separatorOf(ahead)).is(":"))) {
                pieces.add(new Tokens(line.subList(start, at)));
                start = at + 1;
                at += separatorOf(ahead);
                current = next;
            }
        }
        pieces.add(new Tokens(line.subList(start, line.size())));
        return pieces;
    }

    private void sort(Tokens line) {
        List<Token> tokens = line.rest();
        Optional<Part> part = labelOf(tokens);
        if (part.isPresent()) {
            open = start(part.get());
            inMemory = part.get().aspect() == Aspect.MEMORY;
            open.addAll(tokens.subList(separatorOf(tokens) + 1, tokens.size()));
        } else if (open != null
                && (parts.size() == 1
                        || inMemory
                        || (indexOf(tokens, Set.of(":", "=")) < 0 && continues(open, line)))) {
            open.addAll(tokens);
        } else {
            open = null;
            List<Text> labels = parts.stream()
                    .map(each -> Text.of("`{0}:`").with(each.label()))
                    .toList();
            strays.add(line.expected(A_LABEL.with(Text.join(", ", labels))));
        }
    }

    /** Output may be written one integer a line, and any prediction on the line below its label. */
    private static boolean continues(List<Token> prediction, Tokens line) {
        return prediction.isEmpty() || line.peek().kind() == Token.Kind.NUMBER || line.at("-");
    }

    private List<Token> start(Part part) {
        List<Token> prediction = new ArrayList<>();
        predictions.computeIfAbsent(part, first -> new ArrayList<>()).add(prediction);
        return prediction;
    }

    private Optional<Part> labelOf(List<Token> line) {
        int separator = separatorOf(line);
        if (separator < 0) {
            return Optional.empty();
        }
        List<String> words = words(line.subList(0, separator));
        return find(words, Part::label).or(() -> find(words, Part::fullLabel));
    }

    private Optional<Part> find(List<String> words, Function<Part, Text> label) {
        return parts.stream()
                .filter(part ->
                        words.equals(words(Lexer.read(label.apply(part).en()).rest())))
                .findFirst();
    }

    private static int separatorOf(List<Token> line) {
        int sign = indexOf(line, Set.of(":", "="));
        return sign >= 0 ? sign : indexOf(line, Set.of("is", "est", "vaut"));
    }

    private static int indexOf(List<Token> line, Set<String> spellings) {
        return IntStream.range(0, line.size())
                .filter(at -> spellings.contains(line.get(at).folded()))
                .findFirst()
                .orElse(-1);
    }

    private static List<String> words(List<Token> label) {
        return label.stream()
                .map(Token::folded)
                .filter(word -> !FILLERS.contains(word))
                .map(word -> SYNONYMS.getOrDefault(word, word))
                .toList();
    }
}
