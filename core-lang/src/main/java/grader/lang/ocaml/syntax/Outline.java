package grader.lang.ocaml.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** What can be told of a text's top-level phrases without parsing them, so that reading goes on after a bad one. */
final class Outline {
    private static final Set<String> DEFINING = Set.of("let", "type", "exception", "module", "open", "include");

    private final List<Token> tokens;

    /** The tokens between a {@code let} and its {@code in}, or between a {@code struct} and its {@code end}. */
    private final boolean[] enclosed;

    Outline(List<Token> tokens) {
        this.tokens = tokens;
        int[] change = new int[tokens.size() + 1];
        Deque<Integer> lets = new ArrayDeque<>();
        Deque<Integer> blocks = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); at++) {
            Integer opening = null;
            switch (tokens.get(at).fixed()) {
                case "let" -> lets.push(at);
                case "struct", "sig", "object", "begin" -> blocks.push(at);
                case "in" -> opening = lets.poll();
                case "end" -> opening = blocks.poll();
                case ";;" -> lets.clear();
                default -> {}
            }
            if (opening != null) {
                change[opening]++;
                change[at]--;
            }
        }
        enclosed = new boolean[tokens.size()];
        int depth = 0;
        for (int at = 0; at < tokens.size(); at++) {
            depth += change[at];
            enclosed[at] = depth > 0;
        }
    }

    /** Where the phrase after the one at {@code start} seems to begin. */
    int next(int start) {
        int margin = tokens.get(start).at().column();
        int at = start + 1;
        for (; at < tokens.size() - 1; at++) {
            Token token = tokens.get(at);
            boolean defines = token.first() && token.at().column() <= margin && DEFINING.contains(token.fixed());
            if (!enclosed[at] && (defines || token.is(";;"))) {
                break;
            }
        }
        return Math.min(at, tokens.size() - 1);
    }

    /** The values that these tokens seem to define. */
    List<String> names(int start, int end) {
        List<String> names = new ArrayList<>();
        if (tokens.get(start).is("let")) {
            for (int at = start; at < end; at++) {
                Token token = tokens.get(at);
                if (at == start || (token.is("and") && !enclosed[at])) {
                    addBound(tokens.get(at + 1).is("rec") ? at + 2 : at + 1, end, names);
                }
            }
        }
        return names;
    }

    private void addBound(int start, int end, List<String> names) {
        if (start + 2 < end
                && tokens.get(start).is("(")
                && Precedence.isOperator(tokens.get(start + 1).fixed())) {
            names.add(tokens.get(start + 1).text());
            return;
        }
        for (int at = start; at < end && !endsPattern(tokens.get(at)); at++) {
            if (tokens.get(at).kind() == Token.Kind.LOWER) {
                names.add(tokens.get(at).text());
                if (at == start
                        && !tokens.get(at + 1).is(",")
                        && !tokens.get(at + 1).is("::")) {
                    return;
                }
            }
        }
    }

    private static boolean endsPattern(Token token) {
        return token.is("=") || token.is(":") || token.is("and");
    }
}
