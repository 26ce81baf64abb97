package grader.grading.signanalysis;

import grader.lang.source.Position;
import grader.lang.source.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the function that a student names, though a word processor has added a capital or an accent. */
final class FunctionNames {
    private final Set<String> exact;
    private final Map<String, List<String>> byFolded;

    FunctionNames(List<String> functions) {
        this.exact = Set.copyOf(functions);
        this.byFolded = functions.stream()
                .collect(
                        Collectors.groupingBy(name -> new Token(Token.Kind.WORD, name, Position.START, true).folded()));
    }

    Optional<String> find(Token name) {
        if (hasExactly(name)) {
            return Optional.of(name.text());
        }
        List<String> alike = byFolded.getOrDefault(name.folded(), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    boolean hasExactly(Token name) {
        return exact.contains(name.text());
    }

    int count() {
        return exact.size();
    }

    boolean has(Token name) {
        return find(name).isPresent();
    }
}
