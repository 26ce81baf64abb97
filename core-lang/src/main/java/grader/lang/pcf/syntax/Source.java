package grader.lang.pcf.syntax;

import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A parsed file, with the rules that it is read under.
 *
 * @param phrases at least one
 * @param free the variables that no binder around them defines
 * @param captured the names that some function uses without binding them
 */
public record Source(List<Phrase> phrases, Set<Option> options, List<Term.Var> free, Set<String> captured) {
    public static final List<String> CONSTRUCTS =
            List.of("Fix", "Let", "Ifz", "Ref", "!", ":=", ";", "&", "+", "-", "*", "/");

    private static final Text UNBOUND = new Text("`{0}` is not defined", "`{0}` n'est pas défini");

    public static Source parse(String text, Set<Option> options) {
        return new Parser(Layout.separated(Lexer.read(text)), options).source();
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    public Source withPhrases(List<Phrase> others) {
        return new Source(others, options, free, captured);
    }

    public Position end() {
        return phrases.get(phrases.size() - 1).term().at();
    }

    /** Under dynamic binding, a function may use a name that only its callers define. */
    public void checkScope() {
        for (Term.Var variable : free) {
            if (!has(Option.DYNAMIC_BINDING) || !captured.contains(variable.name())) {
                throw new Fault(Fault.Kind.TYPE, variable.at(), UNBOUND.with(variable.name()));
            }
        }
    }

    /** Where each of the {@link #CONSTRUCTS} is first used. */
    public Map<String, Position> constructs() {
        Map<String, Position> used = new HashMap<>();
        phrases.forEach(phrase -> collect(phrase.term(), used));
        return used;
    }

    private static void collect(Term term, Map<String, Position> used) {
        constructOf(term).ifPresent(construct -> used.putIfAbsent(construct, term.at()));
        for (Term part : term.parts()) {
            collect(part, used);
        }
    }

    private static Optional<String> constructOf(Term term) {
        if (term instanceof Term.Op op) {
            return Optional.of(op.operator().symbol());
        }
        return Optional.ofNullable(SPELLINGS.get(term.getClass()));
    }

    private static final Map<Class<? extends Term>, String> SPELLINGS = Map.of(
            Term.Fix.class, "Fix",
            Term.Let.class, "Let",
            Term.Ifz.class, "Ifz",
            Term.Ref.class, "Ref",
            Term.Get.class, "!",
            Term.Assign.class, ":=",
            Term.Seq.class, ";",
            Term.Address.class, "&");
}
