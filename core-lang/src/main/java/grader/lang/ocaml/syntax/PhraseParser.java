package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads definitions and modules. */
final class PhraseParser {
    private static final Text A_DEFINITION = new Text("a definition or `;;`", "une définition ou `;;`");
    private static final Text A_STRING = new Text("a string", "une chaîne");
    private static final Text LOCAL_AT_TOP = new Text(
            "a `let … in` at the top level needs `;;` before it",
            "un `let … in` hors de toute définition doit être précédé de `;;`");
    private static final Text SIGNATURES = new Text("module signatures", "les signatures de modules");
    private static final Text FUNCTORS = new Text("defining a functor", "la définition d'un foncteur");
    private static final Text RECURSIVE = new Text("recursive modules", "les modules récursifs");
    private static final Text EXTERNAL = Text.of("`external`");

    private final Cursor cursor;
    private final boolean library;
    private final TypeParser types;
    private final TermParser terms;

    PhraseParser(Cursor cursor, boolean library) {
        this.cursor = cursor;
        this.library = library;
        this.types = new TypeParser(cursor);
        this.terms = new TermParser(cursor, types, this);
    }

    /** Reads a phrase, which may be an expression only when it is the first or comes after {@code ;;}. */
    Phrase phrase(boolean separated) {
        Phrase phrase = unchecked(separated);
        boolean ends = switch (cursor.peek().fixed()) {
            case "let", "type", "exception", "external", "module", "open", "include", ";;", "end" -> true;
            case "#", "class" -> cursor.peek().first();
            default -> cursor.at(Token.Kind.END);
        };
        if (!ends) {
            throw cursor.at("in") ? cursor.refusal(LOCAL_AT_TOP) : cursor.expected(A_DEFINITION);
        }
        return phrase;
    }

    private Phrase unchecked(boolean separated) {
        Token first = cursor.peek();
        return switch (first.fixed()) {
            case "let" -> let(separated);
            case "type" -> types.definitions();
            case "exception" -> exception();
            case "external" -> external();
            case "module" -> module();
            case "open", "include" -> open();
            default -> {
                if (!separated || !terms.atTerm()) {
                    throw cursor.expected(A_DEFINITION);
                }
                yield new Phrase.Evaluate(terms.sequence(), first.at());
            }
        };
    }

    private Phrase let(boolean separated) {
        Token keyword = cursor.peek();
        Phrase definition = local();
        if (!cursor.at("in") && definition instanceof Phrase.Let) {
            return definition;
        }
        if (!separated) {
            throw cursor.refusal(LOCAL_AT_TOP);
        }
        return new Phrase.Evaluate(terms.let(keyword, definition), keyword.at());
    }

    /** Reads from a {@code let} up to its {@code in}. */
    Phrase local() {
        Position at = cursor.next().at();
        return switch (cursor.peek().fixed()) {
            case "open" -> open();
            case "module" -> module();
            case "exception" -> exception();
            default -> terms.bindings().bindings(at);
        };
    }

    private Phrase exception() {
        Position at = cursor.next().at();
        Phrase.Variant variant = types.variant();
        return variant.arguments().isEmpty() && cursor.accept("=")
                ? new Phrase.ExceptionAlias(variant.name(), cursor.upperName(), at)
                : new Phrase.NewException(variant, at);
    }

    private Phrase external() {
        Position at = cursor.next().at();
        if (!library) {
            throw new Unsupported(at, EXTERNAL);
        }
        String name = cursor.valueName();
        cursor.expect(":");
        TypeTerm type = types.type();
        cursor.expect("=");
        if (!(cursor.peek().literal() instanceof Literal.Str primitive)) {
            throw cursor.expected(A_STRING);
        }
        cursor.next();
        return new Phrase.External(name, type, primitive.bytes(), at);
    }

    private Phrase open() {
        Token keyword = cursor.next();
        cursor.accept("!");
        return new Phrase.Open(moduleTerm(), keyword.is("include"), keyword.at());
    }

    private Phrase module() {
        Position at = cursor.next().at();
        if (cursor.at("type") || cursor.at("rec")) {
            throw new Unsupported(at, cursor.at("type") ? SIGNATURES : RECURSIVE);
        }
        String name = cursor.accept("_") ? "_" : cursor.upper();
        String parameter = null;
        if (cursor.accept("(")) {
            if (!library) {
                throw new Unsupported(at, FUNCTORS);
            }
            parameter = cursor.upper();
            cursor.expect(")");
        }
        refuseSignature();
        cursor.expect("=");
        ModuleTerm body = moduleTerm();
        return new Phrase.NewModule(name, parameter == null ? body : new ModuleTerm.Functor(parameter, body), at);
    }

    private void refuseSignature() {
        if (cursor.at(":")) {
            throw new Unsupported(cursor.position(), SIGNATURES);
        }
    }

    private ModuleTerm moduleTerm() {
        cursor.descend();
        Token first = cursor.peek();
        ModuleTerm module = switch (first.fixed()) {
            case "struct" -> struct();
            case "(" -> parenthesized();
            case "functor" -> throw new Unsupported(first.at(), FUNCTORS);
            case "val" -> throw new Unsupported(first.at(), TypeParser.PACKAGES);
            default -> new ModuleTerm.Path(cursor.upperName());
        };
        while (cursor.at("(")) {
            module = new ModuleTerm.Apply(module, parenthesized(), first.at());
        }
        cursor.ascend();
        return module;
    }

    private ModuleTerm parenthesized() {
        Token opening = cursor.next();
        ModuleTerm module = moduleTerm();
        refuseSignature();
        cursor.close(")", opening);
        return module;
    }

    private ModuleTerm struct() {
        Token opening = cursor.next();
        List<Phrase> phrases = new ArrayList<>();
        boolean separated = true;
        while (!cursor.at("end") && !cursor.at(Token.Kind.END)) {
            boolean separator = cursor.accept(";;");
            if (!separator) {
                phrases.add(phrase(separated));
            }
            separated = separator;
        }
        cursor.close("end", opening);
        return new ModuleTerm.Struct(phrases);
    }
}
