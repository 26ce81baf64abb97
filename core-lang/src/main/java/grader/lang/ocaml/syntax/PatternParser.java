package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads patterns. From loosest to tightest, their operators are {@code as}, the bar, the comma and {@code ::}. */
final class PatternParser {
    private static final Text A_PATTERN = new Text("a pattern", "un motif");
    private static final Text A_NUMBER = new Text("a number", "un nombre");
    private static final Text CHARACTERS_ONLY =
            new Text("only characters make a range", "seuls des caractères forment un intervalle");
    private static final Text LAZY = new Text("`lazy` in a pattern", "`lazy` dans un motif");
    private static final Text LOCAL_OPEN =
            new Text("opening a module in a pattern", "l'ouverture d'un module dans un motif");
    static final Text PREFIX_CONS = Text.of("`(::)`");

    private final Cursor cursor;
    private final TypeParser types;

    PatternParser(Cursor cursor, TypeParser types) {
        this.cursor = cursor;
        this.types = types;
    }

    PatternTerm pattern() {
        cursor.descend();
        PatternTerm pattern = alternatives(tuple(cons(applied())));
        while (cursor.accept("as")) {
            // What follows the name takes the whole alias as its left operand.
            pattern = alternatives(tuple(cons(new PatternTerm.Alias(pattern, cursor.valueName(), pattern.at()))));
        }
        cursor.ascend();
        return pattern;
    }

    private PatternTerm alternatives(PatternTerm first) {
        if (!cursor.at("|")) {
            return first;
        }
        List<PatternTerm> alternatives = new ArrayList<>(List.of(first));
        while (cursor.accept("|")) {
            alternatives.add(tuple(cons(applied())));
        }
        return new PatternTerm.Or(alternatives, first.at());
    }

    private PatternTerm tuple(PatternTerm first) {
        if (!cursor.at(",")) {
            return first;
        }
        List<PatternTerm> components = new ArrayList<>(List.of(first));
        while (cursor.accept(",")) {
            components.add(cons(applied()));
        }
        return new PatternTerm.Tuple(components, first.at());
    }

    private PatternTerm cons(PatternTerm first) {
        if (!cursor.at("::")) {
            return first;
        }
        List<PatternTerm> elements = new ArrayList<>();
        PatternTerm last = first;
        while (cursor.accept("::")) {
            elements.add(last);
            last = applied();
        }
        return new PatternTerm.ListOf(elements, last, first.at());
    }

    private PatternTerm applied() {
        Position at = cursor.position();
        if (cursor.accept("exception")) {
            return new PatternTerm.Raised(argument(), at);
        }
        if (!cursor.at(Token.Kind.UPPER)) {
            return simple();
        }
        Name name = constructor();
        return new PatternTerm.Construct(name, atSimple() || cursor.at("lazy") ? argument() : null, at);
    }

    private PatternTerm argument() {
        cursor.descend();
        PatternTerm argument = applied();
        cursor.ascend();
        return argument;
    }

    private Name constructor() {
        Position at = cursor.position();
        List<String> modules = cursor.modules();
        if (cursor.at("(") || cursor.at("[") || cursor.at("{") || cursor.at("[|")) {
            throw new Unsupported(at, LOCAL_OPEN);
        }
        return new Name(modules, cursor.upper(), at);
    }

    boolean atSimple() {
        return switch (cursor.peek().fixed()) {
            case "_", "(", "[", "[|", "{", "true", "false", "-", "+" -> true;
            default -> cursor.at(Token.Kind.LOWER) || cursor.at(Token.Kind.UPPER) || cursor.at(Token.Kind.LITERAL);
        };
    }

    PatternTerm simple() {
        Token first = cursor.peek();
        Position at = first.at();
        if (cursor.at(Token.Kind.LOWER) || cursor.atOperatorName()) {
            return new PatternTerm.Var(cursor.valueName(), at);
        }
        if (cursor.at(Token.Kind.UPPER)) {
            return new PatternTerm.Construct(constructor(), null, at);
        }
        if (cursor.at(Token.Kind.LITERAL) || first.is("-") || first.is("+")) {
            return constant();
        }
        if (!atSimple()) {
            throw first.is("lazy") ? new Unsupported(at, LAZY) : cursor.expected(A_PATTERN);
        }
        return switch (cursor.next().text()) {
            case "_" -> new PatternTerm.Any(at);
            case "(" -> parenthesized(first);
            case "[" -> cursor.accept("]") ? builtIn("[]", at) : new PatternTerm.ListOf(elements("]", first), null, at);
            case "[|" -> new PatternTerm.ArrayOf(cursor.accept("|]") ? List.of() : elements("|]", first), at);
            case "{" -> record(first);
            default -> builtIn(first.text(), at);
        };
    }

    private static PatternTerm builtIn(String constructor, Position at) {
        return new PatternTerm.Construct(Name.of(constructor, at), null, at);
    }

    private PatternTerm constant() {
        Position at = cursor.position();
        boolean negative = cursor.accept("-");
        boolean signed = negative || cursor.accept("+");
        Literal literal = cursor.peek().literal();
        if (literal == null || (signed && (literal instanceof Literal.Char || literal instanceof Literal.Str))) {
            throw cursor.expected(A_NUMBER);
        }
        cursor.next();
        if (!cursor.accept("..")) {
            return new PatternTerm.Constant(negative ? Literals.negated(literal) : literal, at);
        }
        if (literal instanceof Literal.Char low && cursor.next().literal() instanceof Literal.Char high) {
            return new PatternTerm.Range(Math.min(low.code(), high.code()), Math.max(low.code(), high.code()), at);
        }
        throw new Fault(Fault.Kind.SYNTAX, at, CHARACTERS_ONLY);
    }

    private PatternTerm parenthesized(Token opening) {
        if (cursor.accept(")")) {
            return builtIn("()", opening.at());
        }
        if (cursor.at("type") || cursor.at("module")) {
            throw new Unsupported(opening.at(), cursor.at("type") ? TypeParser.ABSTRACT : TypeParser.PACKAGES);
        }
        if (cursor.at("::") && cursor.peek(1).is(")")) {
            throw new Unsupported(opening.at(), PREFIX_CONS);
        }
        PatternTerm pattern = annotated(pattern());
        cursor.close(")", opening);
        return pattern;
    }

    /** The pattern with the annotation that comes next, if one does. */
    PatternTerm annotated(PatternTerm pattern) {
        return cursor.accept(":") ? new PatternTerm.Typed(pattern, types.type(), pattern.at()) : pattern;
    }

    private List<PatternTerm> elements(String closing, Token opening) {
        List<PatternTerm> elements = new ArrayList<>();
        do {
            elements.add(pattern());
        } while (cursor.accept(";") && !cursor.at(closing));
        cursor.close(closing, opening);
        return elements;
    }

    private PatternTerm record(Token opening) {
        List<Name> labels = new ArrayList<>();
        List<PatternTerm> fields = new ArrayList<>();
        do {
            if (!labels.isEmpty() && cursor.accept("_")) {
                cursor.accept(";");
                break;
            }
            Name label = cursor.lowerName();
            TypeTerm type = cursor.accept(":") ? types.type() : null;
            PatternTerm field = cursor.accept("=") ? pattern() : new PatternTerm.Var(label.last(), label.at());
            labels.add(label);
            fields.add(type == null ? field : new PatternTerm.Typed(field, type, field.at()));
        } while (cursor.accept(";") && !cursor.at("}"));
        cursor.close("}", opening);
        return new PatternTerm.RecordOf(labels, fields, opening.at());
    }
}
