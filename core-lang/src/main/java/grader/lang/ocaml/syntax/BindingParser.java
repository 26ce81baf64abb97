package grader.lang.ocaml.syntax;

import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the bindings of a {@code let}, and the parameters of functions. */
final class BindingParser {
    private final Cursor cursor;
    private final TypeParser types;
    private final PatternParser patterns;
    private final TermParser terms;

    BindingParser(Cursor cursor, TypeParser types, PatternParser patterns, TermParser terms) {
        this.cursor = cursor;
        this.types = types;
        this.patterns = patterns;
        this.terms = terms;
    }

    /** Reads what follows {@code let}. */
    Phrase bindings(Position at) {
        boolean recursive = cursor.accept("rec");
        List<Phrase.Binding> bindings = new ArrayList<>();
        do {
            bindings.add(binding());
        } while (cursor.accept("and"));
        return new Phrase.Let(recursive, bindings, at);
    }

    private Phrase.Binding binding() {
        PatternTerm pattern = patterns.pattern();
        if (pattern instanceof PatternTerm.Var && atParameter()) {
            List<Term.Parameter> parameters = parameters();
            TypeTerm result = cursor.accept(":") ? types.type() : null;
            cursor.expect("=");
            return new Phrase.Binding(pattern, List.of(), function(parameters, result, pattern.at()));
        }
        List<String> universals = List.of();
        if (cursor.accept(":")) {
            universals = pattern instanceof PatternTerm.Var ? types.universals() : universals;
            pattern = new PatternTerm.Typed(pattern, types.type(), pattern.at());
        }
        cursor.expect("=");
        return new Phrase.Binding(pattern, universals, terms.sequence());
    }

    Term fun() {
        Position at = cursor.next().at();
        List<Term.Parameter> parameters = parameters();
        TypeTerm result = cursor.accept(":") ? types.applied() : null;
        cursor.expect("->");
        return function(parameters, result, at);
    }

    private Term function(List<Term.Parameter> parameters, @Nullable TypeTerm result, Position at) {
        Term body = terms.sequence();
        return new Term.Fun(parameters, result == null ? body : new Term.Typed(body, result, body.at()), at);
    }

    private boolean atParameter() {
        return patterns.atSimple() || cursor.at(Token.Kind.LABEL) || cursor.at("~") || cursor.at("?");
    }

    private List<Term.Parameter> parameters() {
        List<Term.Parameter> parameters = new ArrayList<>();
        do {
            parameters.add(parameter());
        } while (atParameter());
        return parameters;
    }

    private Term.Parameter parameter() {
        if (cursor.at(Token.Kind.LABEL)) {
            String label = cursor.next().text();
            return label.startsWith("?") && cursor.accept("(")
                    ? enclosed(label, patterns.pattern())
                    : new Term.Parameter(label, patterns.simple(), null);
        }
        if (!cursor.at("~") && !cursor.at("?")) {
            return new Term.Parameter("", patterns.simple(), null);
        }
        Token sign = cursor.next();
        boolean parenthesized = cursor.accept("(");
        String name = cursor.lower();
        PatternTerm variable = new PatternTerm.Var(name, sign.at());
        return parenthesized
                ? enclosed(sign.text() + name, variable)
                : new Term.Parameter(sign.text() + name, variable, null);
    }

    /** Reads the rest of {@code ?(x : t = e)}. */
    private Term.Parameter enclosed(String label, PatternTerm pattern) {
        PatternTerm annotated = patterns.annotated(pattern);
        Term fallback = label.startsWith("?") && cursor.accept("=") ? terms.sequence() : null;
        cursor.expect(")");
        return new Term.Parameter(label, annotated, fallback);
    }
}
