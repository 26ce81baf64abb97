package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the expressions that can be arguments as they stand. */
final class AtomParser {
    private static final Text AN_EXPRESSION = new Text("an expression", "une expression");
    private static final Text BIG_ARRAYS = Text.of("`Bigarray`");
    private static final Set<String> OBJECT_STARTS =
            Set.of("(", "val", "method", "inherit", "initializer", "constraint", "end");

    private final Cursor cursor;
    private final TypeParser types;
    private final TermParser terms;

    AtomParser(Cursor cursor, TypeParser types, TermParser terms) {
        this.cursor = cursor;
        this.types = types;
        this.terms = terms;
    }

    boolean atAtom() {
        Token next = cursor.peek();
        return switch (next.fixed()) {
            case "" -> next.kind() != Token.Kind.END && next.kind() != Token.Kind.LABEL;
            case "(", "[", "[|", "{", "begin", "true", "false", "`", "new", "object", "[%" -> true;
            default -> Precedence.isPrefix(next.text());
        };
    }

    Term.Argument argument() {
        if (cursor.at(Token.Kind.LABEL)) {
            return new Term.Argument(cursor.next().text(), simple());
        }
        if (!cursor.at("~") && !cursor.at("?")) {
            return new Term.Argument("", simple());
        }
        Token sign = cursor.next();
        String name = cursor.lower();
        return new Term.Argument(sign.text() + name, new Term.Var(Name.of(name, sign.at()), sign.at()));
    }

    /** An atom with the fields and indexes that follow it. */
    Term simple() {
        Term term = atom();
        while (cursor.accept(".")) {
            Token opening = cursor.peek();
            if (cursor.accept("(") || cursor.accept("[")) {
                Term index = terms.sequence();
                cursor.close(opening.is("(") ? ")" : "]", opening);
                Name getter = new Name(List.of(opening.is("(") ? "Array" : "String"), "get", opening.at());
                term = TermParser.call(getter, term.at(), term, index);
            } else if (cursor.at("{")) {
                throw new Unsupported(opening.at(), BIG_ARRAYS);
            } else {
                term = new Term.GetField(term, cursor.lowerName(), term.at());
            }
        }
        return term;
    }

    private Term atom() {
        Token first = cursor.peek();
        Position at = first.at();
        Literal literal = first.literal();
        if (literal != null) {
            cursor.next();
            return new Term.Constant(literal, at);
        }
        if (cursor.at(Token.Kind.LOWER) || cursor.at(Token.Kind.UPPER) || cursor.atOperatorName()) {
            return named();
        }
        return switch (first.fixed()) {
            case "(", "begin" -> parenthesized(cursor.next());
            case "[", "[|" -> collection(cursor.next());
            case "{" -> record(cursor.next());
            case "true", "false" -> builtIn(cursor.next().text(), at);
            case "new", "object" -> throw object();
            default -> prefixed();
        };
    }

    /** Beginners also take these two keywords for names. */
    private RuntimeException object() {
        Token next = cursor.peek(1);
        boolean plausible = cursor.at("new")
                ? next.kind() == Token.Kind.LOWER || next.kind() == Token.Kind.UPPER
                : OBJECT_STARTS.contains(next.fixed());
        return plausible ? new Unsupported(cursor.position(), Cursor.OBJECTS) : cursor.expected(AN_EXPRESSION);
    }

    private Term prefixed() {
        if (!Precedence.isPrefix(cursor.peek().fixed())) {
            throw cursor.expected(AN_EXPRESSION);
        }
        Token operator = cursor.next();
        cursor.descend();
        Term operand = atom();
        cursor.ascend();
        return TermParser.call(Name.of(operator.text(), operator.at()), operator.at(), operand);
    }

    private Term named() {
        Position at = cursor.position();
        List<String> modules = cursor.modules();
        if (cursor.at(Token.Kind.UPPER)) {
            return new Term.Construct(new Name(modules, cursor.upper(), at), null, at);
        }
        boolean opens = cursor.at("(") || cursor.at("[") || cursor.at("[|") || cursor.at("{");
        if (!opens || cursor.atOperatorName()) {
            return new Term.Var(new Name(modules, cursor.valueName(), at), at);
        }
        int last = modules.size() - 1;
        ModuleTerm opened = new ModuleTerm.Path(new Name(modules.subList(0, last), modules.get(last), at));
        return new Term.Let(new Phrase.Open(opened, false, at), atom(), at);
    }

    private static Term builtIn(String constructor, Position at) {
        return new Term.Construct(Name.of(constructor, at), null, at);
    }

    private Term parenthesized(Token opening) {
        String closing = opening.is("(") ? ")" : "end";
        if (cursor.accept(closing)) {
            return builtIn("()", opening.at());
        }
        if (cursor.at("module")) {
            throw new Unsupported(opening.at(), TypeParser.PACKAGES);
        }
        if (cursor.at("::") && cursor.peek(1).is(")")) {
            throw new Unsupported(opening.at(), PatternParser.PREFIX_CONS);
        }
        Term term = terms.sequence();
        if (opening.is("(") && cursor.accept(":")) {
            term = new Term.Typed(term, types.type(), opening.at());
        }
        cursor.close(closing, opening);
        return term;
    }

    private Term collection(Token opening) {
        String closing = opening.is("[") ? "]" : "|]";
        List<Term> elements = new ArrayList<>();
        while (!cursor.at(closing)) {
            elements.add(terms.term());
            if (!cursor.accept(";")) {
                break;
            }
        }
        cursor.close(closing, opening);
        if (opening.is("[|")) {
            return new Term.ArrayOf(elements, opening.at());
        }
        return elements.isEmpty() ? builtIn("[]", opening.at()) : new Term.ListOf(elements, null, opening.at());
    }

    private Term record(Token opening) {
        Term base = null;
        if (!atLabel()) {
            cursor.descend();
            base = simple();
            cursor.ascend();
            cursor.expect("with");
        }
        List<Name> labels = new ArrayList<>();
        List<Term> fields = new ArrayList<>();
        do {
            Name label = cursor.lowerName();
            TypeTerm type = cursor.accept(":") ? types.type() : null;
            Term field =
                    cursor.accept("=") ? terms.term() : new Term.Var(Name.of(label.last(), label.at()), label.at());
            labels.add(label);
            fields.add(type == null ? field : new Term.Typed(field, type, field.at()));
        } while (cursor.accept(";") && !cursor.at("}"));
        cursor.close("}", opening);
        return new Term.RecordOf(base, labels, fields, opening.at());
    }

    private boolean atLabel() {
        int ahead = 0;
        while (cursor.peek(ahead).kind() == Token.Kind.UPPER
                && cursor.peek(ahead + 1).is(".")) {
            ahead += 2;
        }
        Token after = cursor.peek(ahead + 1);
        return cursor.peek(ahead).kind() == Token.Kind.LOWER && !after.is("with") && !after.is(".");
    }
}
