package grader.web;

import java.util.Set;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code $…$} and {@code $$…$$} within a paragraph. A single dollar opens a formula only if the very next one
 * closes it: no space just inside either, and no letter or digit after. So {@code $a0, 4($sp)} stays text.
 */
final class InlineFormulas implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return InlineFormulas::read;
    }

    private static @Nullable ParsedInline read(InlineParserState state) {
        Scanner scanner = state.scanner();
        scanner.next();
        boolean displayed = scanner.next('$');
        Position start = scanner.position();
        skipFormula(scanner);
        String tex = scanner.getSource(start, scanner.position()).getContent();
        if (tex.isBlank() || !scanner.next(displayed ? "$$" : "$")) {
            return ParsedInline.none();
        }
        if (!displayed && (!tex.equals(tex.strip()) || Character.isLetterOrDigit(scanner.peek()))) {
            return ParsedInline.none();
        }
        return ParsedInline.of(new Mathematics.Formula(tex, displayed), scanner.position());
    }

    /** A backtick starts code, which no formula reaches into. */
    private static void skipFormula(Scanner scanner) {
        while (scanner.hasNext() && scanner.peek() != '$' && scanner.peek() != '`') {
            scanner.next('\\');
            scanner.next();
        }
    }
}
