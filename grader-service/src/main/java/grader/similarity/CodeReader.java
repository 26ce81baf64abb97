package grader.similarity;

import java.util.Set;

/** Cuts a program in any of the other languages into passages of six tokens. It takes any text. */
final class CodeReader {
    private static final int WIDTH = 6;

    /** What can be added or left out at will. */
    private static final String PUNCTUATION = "()[]{};,";

    private static final Set<String> BRACKETS = Set.of("begin", "end");
    private static final Set<String> KEYWORDS = Set.of("""
            let rec and in fun function match with when as if then else ifz ifzero fix ref while for to downto do done
            try raise failwith exception type of true false not or mod fst snd min max affiche var def return
            CONST VAR FUN REC PROC ECHO SET IF WHILE CALL int bool void vec adr eq lt add sub mul div alloc len nth vset
            remember getvar getglobal define undefine branch branchif ubranch swap exit shift unshift
            cmplt cmple cmpgt cmpge cmpeq
            """.split("\\s+", 0));

    private final char[] text;
    private final boolean ocaml;
    private final Passages passages;
    private final Wording comments;
    private final Shape shape = new Shape();
    private int line = 1;

    private CodeReader(char[] text, boolean ocaml, Passages passages) {
        this.text = text;
        this.ocaml = ocaml;
        this.passages = passages;
        this.comments = new Wording(passages);
    }

    /** In OCaml comments nest, and constructors and what modules hold are not the student's to name. */
    static void read(char[] text, boolean ocaml, Passages passages) {
        CodeReader reader = new CodeReader(text, ocaml, passages);
        int at = 0;
        while (at < text.length) {
            int end = reader.next(at);
            for (; at < end; at++) {
                reader.line += text[at] == '\n' ? 1 : 0;
            }
        }
        reader.shape.cut(WIDTH, passages);
    }

    private int next(int at) {
        int end = endOfComment(at);
        if (end > at) {
            comments.read(text, at, end, line);
            return end;
        }
        char first = text[at];
        end = at + 1;
        if (Character.isLetterOrDigit(first) || first == '_') {
            while (end < text.length && (Character.isUnicodeIdentifierPart(text[end]) || text[end] == '\'')) {
                end++;
            }
            word(new String(text, at, end - at), at > 0 && text[at - 1] == '.');
        } else if (first > ' ' && PUNCTUATION.indexOf(first) < 0) {
            // An arrow, or the bar of a rule, is one token however long it is.
            while (end < text.length && (text[end] == first || text[end] == '>')) {
                end++;
            }
            shape.startUnit(line);
            shape.fixed(first + String.valueOf(text[end - 1]));
        }
        return end;
    }

    private void word(String word, boolean afterDot) {
        if (BRACKETS.contains(word)) {
            return;
        }
        shape.startUnit(line);
        boolean given = ocaml && (afterDot || Character.isUpperCase(word.charAt(0)));
        if (given || KEYWORDS.contains(word) || Character.isDigit(word.charAt(0))) {
            shape.fixed(word);
        } else {
            shape.name(word);
            passages.add(Evidence.SPELLING, Passages.mix(0, word.hashCode()), line, line);
        }
    }

    /** Where the comment that starts here ends; here if none does. */
    private int endOfComment(int at) {
        int end = at;
        if (text[at] == '#' || isPair(at, '/', '/')) {
            while (end < text.length && text[end] != '\n') {
                end++;
            }
        } else if (isPair(at, '/', '*')) {
            end = Math.min(at + 4, text.length);
            while (end < text.length && !isPair(end - 2, '*', '/')) {
                end++;
            }
        } else if (isPair(at, '(', '*') && !isPair(at + 1, '*', ')')) {
            end = endOfParenthesised(at);
        }
        return end;
    }

    /** Outside OCaml, one that is not closed before the next opens is a prefix product. */
    private int endOfParenthesised(int start) {
        int depth = 1;
        for (int at = start + 2; at < text.length; at++) {
            if (isPair(at, '(', '*')) {
                if (!ocaml) {
                    return start;
                }
                depth++;
            } else if (isPair(at, '*', ')') && --depth == 0) {
                return at + 2;
            }
        }
        return ocaml ? text.length : start;
    }

    private boolean isPair(int at, char first, char second) {
        return at + 1 < text.length && text[at] == first && text[at + 1] == second;
    }
}
