package grader.grading.derivation;

import grader.lang.source.Pasted;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line, less the white space, bullets, numbers and box-drawing characters that it starts with.
 *
 * @param text the line with spaces in their place, so that columns are kept
 */
record Margin(int indent, String text) {
    private static final int TAB = 4;
    private static final int BULLET = 2;
    private static final Pattern TURNSTILE = Pattern.compile("[⊢⊦├]|\\|-|\\\\vdash");
    private static final Pattern BRANCH = Pattern.compile("[|├+`\\\\└╰┌╭][-─━_]{2,}+>?|├[─━]++|\\|_");
    private static final Pattern TWIG = Pattern.compile("(\\|-|├)");
    private static final Pattern ORNAMENT = Pattern.compile(
            "[\\u2500-\\u251B\\u251D-\\u257F◦▪▸►‣○●■\\uF0B7\\uF0A7]|(?:[>|]|[+`\\\\]-|--)(?= )|\\|(?=[|\\t]|$)");
    private static final Pattern DOT = Pattern.compile("•\\h*+[^⊢|,+;\\[]");
    private static final Pattern SIGN = Pattern.compile("[-*+](?=[ \\t])");
    private static final Pattern UNBULLETED = Pattern.compile("(?m)^[ \\t]++(?![-*+][ \\t])[^=\\n]++$");
    private static final Pattern BAR = Pattern.compile("(?m)^\\h*+[-_─━═‾]{5,}+[^⊢|:\\n]*+\\n\\h*+\\S");
    private static final Pattern NUMBER =
            Pattern.compile("\\(?\\d{1,3}(\\.\\d{1,3}){0,20}[.)] ++|\\d{1,3}(\\.\\d{1,3}){1,20} ++");

    /** One for each line. A bullet {@code •} may also be the empty environment, unless it ever starts something else. */
    static List<Margin> of(String answer) {
        List<String> lines = Pasted.lines(answer);
        boolean dots = DOT.matcher(answer).find();
        boolean bulleted = !UNBULLETED.matcher(Pasted.plain(answer)).find();
        return lines.stream().map(line -> ofLine(line, dots, bulleted)).toList();
    }

    /** Whether a text seems to draw its tree with bars, as on paper. */
    static boolean hasBars(String answer) {
        return BAR.matcher(Pasted.plain(answer)).find();
    }

    private static Margin ofLine(String line, boolean dots, boolean bulleted) {
        String plain = inPlace(line);
        if (plain.strip().startsWith("```")) {
            return new Margin(0, "");
        }
        int lastTurnstile = TURNSTILE
                .matcher(plain)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(-1);
        int first = plain.length() - plain.stripLeading().length();
        int at = 0;
        int indent = 0;
        while (at < plain.length()) {
            char next = plain.charAt(at);
            int width = next == ' ' || (dots && next == '•') ? 1 : ornament(plain, at, lastTurnstile);
            // With no environment before it, a term such as + x may start a line.
            if (at < lastTurnstile || (bulleted && at == first)) {
                width = Math.max(width, length(SIGN, plain, at));
            }
            int number = length(NUMBER, plain, at);
            if (next == '\t') {
                indent += TAB - indent % TAB;
                at++;
            } else if (Character.getType(next) == Character.FORMAT) {
                at++;
            } else if (number > 0) {
                // 9. and 10. are at one level, and 1.1. is below 1.
                indent += BULLET * plain.substring(at, at + number).split("\\.(?=\\d)", -1).length;
                at += number;
            } else if (width > 0) {
                indent += width;
                at += width;
            } else {
                break;
            }
        }
        return new Margin(indent, " ".repeat(at) + plain.substring(at));
    }

    /** The plain form of each character that keeps its width. */
    private static String inPlace(String line) {
        StringBuilder text = new StringBuilder(line.length());
        line.codePoints().forEach(typed -> {
            String plain = typed >= ' ' && typed <= '~' ? "" : Pasted.plain(Character.toString(typed));
            text.appendCodePoint(plain.length() == 1 ? plain.charAt(0) : typed);
        });
        return text.toString();
    }

    private static int ornament(String line, int at, int lastTurnstile) {
        int twig = at < lastTurnstile ? length(TWIG, line, at) : 0;
        return Math.max(Math.max(twig, length(BRANCH, line, at)), length(ORNAMENT, line, at));
    }

    private static int length(Pattern pattern, String line, int at) {
        Matcher matcher = pattern.matcher(line).region(at, line.length());
        return matcher.lookingAt() ? matcher.end() - at : 0;
    }
}
