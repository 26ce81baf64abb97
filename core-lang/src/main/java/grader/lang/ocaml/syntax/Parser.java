package grader.lang.ocaml.syntax;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a text one top-level phrase at a time, leaving out what is pasted from the toplevel along with them. */
public final class Parser {
    private final List<Token> tokens;
    private final Cursor cursor;
    private final PhraseParser phrases;
    private @Nullable Outline outline;
    private boolean separated = true;
    private int start;
    private boolean parsed;

    /** Starts on a text. Only the library's may have externals, functors and private names. */
    public Parser(String text, boolean library, Budget budget) {
        tokens = Lexer.tokens(text, library);
        cursor = new Cursor(tokens, budget);
        phrases = new PhraseParser(cursor, library);
    }

    /** Reads a text that is one type. */
    public static TypeTerm type(String text, Budget budget) {
        Cursor cursor = new Cursor(Lexer.tokens(text, false), budget);
        TypeTerm type = new TypeParser(cursor).type();
        cursor.expectEnd();
        return type;
    }

    /** Moves to the next phrase, and says whether there is one. */
    public boolean hasNext() {
        while (true) {
            if (cursor.accept(";;")) {
                separated = true;
            } else if (cursor.at("#")) {
                skipPrompt();
                separated = true;
            } else if (separated && cursor.mark() > 0 && atResponse()) {
                skipResponse();
            } else {
                return !cursor.at(Token.Kind.END);
            }
        }
    }

    /** Skips a prompt, or a directive such as {@code #trace f}. */
    private void skipPrompt() {
        Position hash = cursor.next().at();
        boolean directive = cursor.at(Token.Kind.LOWER) && cursor.position().column() == hash.column() + 1;
        while (directive && !cursor.peek().first() && !cursor.at(";;")) {
            cursor.next();
        }
    }

    private boolean atResponse() {
        return cursor.peek().first()
                && ((cursor.at("val") && cursor.peek(2).is(":"))
                        || (cursor.at("-") && cursor.peek(1).is(":")));
    }

    /** Skips the toplevel's answer, as in {@code val x : int = 1}, with the indented lines that continue it. */
    private void skipResponse() {
        int margin = cursor.next().at().column();
        boolean continued = false;
        while (!cursor.at(Token.Kind.END) && !cursor.at(";;") && !cursor.at("let") && !cursor.at("type")) {
            if (cursor.peek().first() && cursor.position().column() <= margin && !continued) {
                return;
            }
            continued = cursor.next().is("=");
        }
    }

    public Phrase next() {
        start = cursor.mark();
        parsed = false;
        Phrase phrase = phrases.phrase(separated);
        parsed = true;
        separated = false;
        return phrase;
    }

    /** Gives up the phrase that {@link #next} last read or refused, and says which values it seems to define. */
    public List<String> abandon() {
        if (outline == null) {
            outline = new Outline(tokens);
        }
        if (!parsed) {
            cursor.restart(outline.next(start));
        }
        return outline.names(start, cursor.mark());
    }

    /** Whether the phrase that {@link #next} last read or refused is about types, exceptions or modules. */
    public boolean wasDeclaration() {
        return switch (tokens.get(start).fixed()) {
            case "type", "exception", "module", "open", "include", "external", "class" -> true;
            default -> false;
        };
    }
}
