package grader.lang.pcf.syntax;

import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Puts back the {@code ;;} that the slides leave out between phrases.
 *
 * <p>Where definitions follow one another with no {@code ;;}, or in a text that has none at all, a line that is not
 * indented starts a new phrase, provided that what precedes it is complete.
 */
final class Layout {
    private Layout() {}

    static Tokens separated(Tokens text) {
        List<Token> tokens = text.rest();
        List<Token> separated = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= tokens.size(); at++) {
            if (at == tokens.size() || tokens.get(at).is(";;")) {
                List<Token> stretch = tokens.subList(start, at);
                BitSet definitions = letsWithoutIn(stretch);
                boolean alone = start == 0 && at == tokens.size();
                boolean byLines = definitions.cardinality() >= (alone ? 1 : 2);
                separated.addAll(byLines ? cut(stretch, definitions) : stretch);
                separated.addAll(tokens.subList(at, Math.min(at + 1, tokens.size())));
                start = at + 1;
            }
        }
        return new Tokens(separated);
    }

    private static BitSet letsWithoutIn(List<Token> tokens) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.get(at).is("let")) {
                open.push(at);
            } else if (tokens.get(at).is("in")) {
                open.poll();
            }
        }
        BitSet lets = new BitSet();
        open.forEach(lets::set);
        return lets;
    }

    private static List<Token> cut(List<Token> tokens, BitSet definitions) {
        List<Token> cut = new ArrayList<>();
        int margin = tokens.get(0).position().column();
        int open = 0;
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (at > 0 && open == 0 && token.position().column() <= margin) {
                Token before = tokens.get(at - 1);
                boolean boundary = (endsTerm(before) && startsTerm(token)) || (before.is(";") && definitions.get(at));
                if (boundary && before.line() < token.line()) {
                    cut.add(new Token(Token.Kind.SYMBOL, ";;", token.position(), true));
                }
            }
            cut.add(token);
            if (Keywords.isAny(token, "(", "begin", "ifz", "ifzero", "let") && !definitions.get(at)) {
                open++;
            } else if (Keywords.isAny(token, ")", "end", "else", "in")) {
                open--;
            }
        }
        return cut;
    }

    private static boolean endsTerm(Token token) {
        return Keywords.isName(token) || token.kind() == Token.Kind.NUMBER || Keywords.isAny(token, ")", "end");
    }

    private static boolean startsTerm(Token token) {
        return Keywords.startsArgument(token) || Keywords.isAny(token, "ifz", "ifzero", "fun", "function", "fix");
    }
}
