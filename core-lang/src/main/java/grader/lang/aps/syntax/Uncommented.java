package grader.lang.aps.syntax;

import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import grader.lang.source.Pasted;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Tokens;
import org.jspecify.annotations.Nullable;

/** Blanks out the comments of APS, which are fewer than those that the shared lexer skips, and do not nest. */
final class Uncommented {
    private static final Text UNCLOSED =
            new Text("this comment is never closed by `*)`", "ce commentaire n'est jamais fermé par `*)`");
    private static final Text FOREIGN = new Text(
            "unexpected `{0}`: a comment is written `(* … *)` or `// …`",
            "`{0}` inattendu : un commentaire s'écrit `(* … *)` ou `// …`");

    private final StringBuilder kept = new StringBuilder();
    private @Nullable Position opened;

    private Uncommented() {}

    static Tokens tokens(String text) {
        // The lexer refuses a text that is too long, before any work is done on it.
        return Lexer.read(text.length() > Limits.TEXT_LENGTH ? text : new Uncommented().strip(text));
    }

    private String strip(String text) {
        int number = 1;
        for (String line : Pasted.lines(text)) {
            stripLine(line.codePoints().filter(Uncommented::isVisible).toArray(), number++);
            kept.append('\n');
        }
        if (opened != null) {
            throw new Fault(Fault.Kind.SYNTAX, opened, UNCLOSED);
        }
        return kept.substring(0, Math.max(0, kept.length() - 1));
    }

    private void stripLine(int[] line, int number) {
        int at = 0;
        while (at < line.length) {
            int first = plain(line[at]);
            int second = at + 1 < line.length ? plain(line[at + 1]) : ' ';
            boolean opens = opened == null && first == '(' && second == '*';
            if (opens || (opened != null && first == '*' && second == ')')) {
                opened = opens ? new Position(number, at + 1) : null;
                kept.append("  ");
                at += 2;
            } else if (opened == null && first == '/' && second == '/') {
                return;
            } else if (opened == null && (first == '#' || (first == '/' && second == '*'))) {
                throw new Fault(
                        Fault.Kind.SYNTAX, new Position(number, at + 1), FOREIGN.with(first == '#' ? "#" : "/*"));
            } else {
                kept.appendCodePoint(opened == null ? line[at] : ' ');
                at++;
            }
        }
    }

    private static boolean isVisible(int character) {
        return character != 0 && Character.getType(character) != Character.FORMAT;
    }

    private static int plain(int character) {
        if (character < 0x80) {
            return character;
        }
        String plain = Pasted.plain(Character.toString(character));
        return plain.length() == 1 ? plain.charAt(0) : character;
    }
}
