package grader.lang.rules.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The syntax of a rule system. It is filled by a {@link GrammarReader}, and does not change afterwards. */
public final class Grammar {
    /** In a node, the name in one slot is bound in another. */
    public record Binder(int name, int scope) {}

    /** Each alternative of the context {@code name} gives a congruence rule of the judgement. */
    public record Context(String name, Judgement reduction) {}

    /** What a word such as {@code Γ0} stands for. */
    record Constant(Sort sort, Term term) {}

    final Map<String, Sort> sorts = new LinkedHashMap<>();
    final Map<Production, Judgement> judgements = new LinkedHashMap<>();
    final Map<String, List<Binder>> binders = new HashMap<>();
    final Map<String, Set<String>> spellings = new HashMap<>();
    final Set<String> keywords = new HashSet<>();
    final Set<String> subscripts = new HashSet<>();
    /** For each sort, those that spell some of its terms again, as values do. */
    final Map<Sort, Set<Sort>> refinements = new HashMap<>();

    final Set<Sort> signed = new HashSet<>();
    final Set<Sort> bindable = new HashSet<>();
    final Map<String, Constant> constants = new HashMap<>();
    final List<Context> contexts = new ArrayList<>();

    private final Sort judgement = new Sort("judgement", Sort.Kind.NOTATION);
    private final Sort premise = new Sort("premise", Sort.Kind.NOTATION);

    Grammar() {
        premise.include(judgement);
        spell("⟨", List.of("<"));
        spell("⟩", List.of(">"));
        spell("•", List.of(".", "*", "∙"));
        spell("⇓", List.of("->", "↪"));
        spell("↪", List.of("->", "⇓"));
    }

    void spell(String literal, List<String> others) {
        spellings.computeIfAbsent(literal, first -> new HashSet<>()).addAll(others);
    }

    /** The sort of all judgements. */
    public Sort judgement() {
        return judgement;
    }

    /** The sort of judgements and side conditions. */
    public Sort premise() {
        return premise;
    }

    /** The sort that a metavariable's name gives it. */
    public Optional<Sort> sortOf(String metavariable) {
        return Optional.ofNullable(sorts.getOrDefault(metavariable, sorts.get(Symbols.stem(metavariable))));
    }

    /** Whether a text is one way to write a keyword or a symbol. */
    public boolean spells(String text, String literal) {
        return text.equalsIgnoreCase(literal)
                || spellings.getOrDefault(literal, Set.of()).contains(text);
    }

    public List<Judgement> judgements() {
        return List.copyOf(judgements.values());
    }

    /** The form of a node of the sort {@link #judgement()}. */
    public Judgement formOf(Term.Node node) {
        return Objects.requireNonNull(judgements.get(node.production()));
    }

    public List<Binder> bindersOf(Term.Node node) {
        return binders.getOrDefault(node.production().shape(), List.of());
    }

    public List<Context> contexts() {
        return Collections.unmodifiableList(contexts);
    }
}
