package grader.lang.source;

/**
 * Finds where comments end: {@code (* … *)}, which nests, and C's and the shell's forms.
 *
 * <p>{@code (* 2 3)} is a prefix product, so {@code (*} opens a comment only when a {@code *)} closes it: the
 * parenthesis that balances it, or else one that comes before any other {@code (*}.
 */
final class Comments {
    private final String text;
    private final int[] balancing;
    private final int lastBlockEnd;

    Comments(String text) {
        this.text = text;
        this.balancing = text.contains("(*") ? balance(text) : new int[0];
        this.lastBlockEnd = text.lastIndexOf("*/");
    }

    /** The offset after the comment that starts at {@code start}, or {@code start} when none does. */
    int skip(int start) {
        if (text.startsWith("//", start) || text.startsWith("#", start)) {
            int newline = text.indexOf('\n', start);
            return newline < 0 ? text.length() : newline;
        }
        if (text.startsWith("/*", start) && lastBlockEnd >= start + 2) {
            return text.indexOf("*/", start + 2) + 2;
        }
        if (text.startsWith("(*", start) && !text.startsWith("(*)", start)) {
            return skipParenthesised(start);
        }
        return start;
    }

    private int skipParenthesised(int start) {
        int close = balancing[start];
        if (close > start + 2 && text.charAt(close - 1) == '*') {
            return close + 1;
        }
        for (int at = start + 2; at < text.length() && !text.startsWith("(*", at); at++) {
            boolean operatorInProduct = close > 0 && text.startsWith("( *)", at - 2);
            if (text.startsWith("*)", at) && !operatorInProduct) {
                return at + 2;
            }
        }
        return start;
    }

    private static int[] balance(String text) {
        int[] balancing = new int[text.length()];
        int[] open = new int[text.length()];
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '(') {
                open[depth++] = at;
            } else if (text.charAt(at) == ')' && depth > 0) {
                balancing[open[--depth]] = at;
            }
        }
        return balancing;
    }
}
