package grader.grading.rules;

import grader.lang.rules.proof.Unifier;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Rules, sorted by the shape of the term that they are about, so that a search tries few of them. */
final class Rulebook {
    private final Grammar grammar;
    private final List<Rule> rules;
    private final Map<Object, List<Rule>> byShape = new ConcurrentHashMap<>();

    Rulebook(Grammar grammar, List<Rule> rules) {
        this.grammar = grammar;
        this.rules = rules;
    }

    Grammar grammar() {
        return grammar;
    }

    /** Those that may conclude the judgement. */
    List<Rule> about(Term.Node judgement) {
        int slot = grammar.formOf(judgement).subject();
        Term subject = Unifier.follow(judgement.parts().get(slot));
        Object shape = subject instanceof Term.Node node ? node.production() : subject.getClass();
        return byShape.computeIfAbsent(
                List.of(judgement.production(), shape),
                first -> rules.stream()
                        .filter(rule -> rule.conclusion().isLike(judgement))
                        .filter(rule -> mayFit(rule.conclusion().parts().get(slot), subject))
                        .toList());
    }

    private static boolean mayFit(Term pattern, Term subject) {
        if (subject instanceof Term.Unknown) {
            return true;
        }
        if (pattern instanceof Term.Node node) {
            return subject instanceof Term.Node other && node.isLike(other);
        }
        if (!(pattern instanceof Term.Meta meta)) {
            return true;
        }
        if (subject instanceof Term.Node node) {
            String shape = node.production().shape();
            return meta.sort()
                    .any(sort -> sort.productions().stream()
                            .anyMatch(other -> other.shape().equals(shape)));
        }
        return Patterns.covers(meta, subject);
    }
}
