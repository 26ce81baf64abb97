package grader.grading.prediction;

import grader.grading.kind.Narration;
import grader.grading.kind.Saying;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The integers that a program prints. Of one that then fails, a prediction may say so too. */
record OutputKey(List<String> lines, boolean thenFails) implements Key {
    private static final int LONGEST_SAYING = 8;
    private static final Pattern BETWEEN = Pattern.compile(
            "[,;.:\\[\\]\"`()•*]|->|then|and|it|the|program|prints|answer|puis|et|il|on|le|programme|affiche|reponse");

    @Override
    public boolean accepts(List<Token> prediction) {
        if (Saying.NOTHING.isSaidBy(prediction)) {
            return lines.isEmpty();
        }
        if (Saying.LOOPS.isSaidBy(prediction)) {
            return false;
        }
        for (int end = Math.max(0, prediction.size() - LONGEST_SAYING); end < prediction.size(); end++) {
            if (Saying.FAILS.isSaidBy(prediction.subList(end, prediction.size()))) {
                return lists(prediction.subList(0, end)) && thenFails;
            }
        }
        return lists(prediction);
    }

    private boolean lists(List<Token> prediction) {
        return integers(prediction).equals(lines)
                || integers(withoutListMarks(prediction)).equals(lines);
    }

    private static List<String> integers(List<Token> prediction) {
        Tokens tokens = new Tokens(prediction);
        List<String> integers = new ArrayList<>();
        while (!tokens.atEnd()) {
            boolean dash = tokens.at("-") && tokens.peek(1).is("-");
            if (dash || BETWEEN.matcher(tokens.peek().folded()).matches()) {
                tokens.next();
            } else {
                integers.add(tokens.integer().toString());
            }
        }
        return integers;
    }

    /** {@code - 3} may be a bullet as well as a sign, and {@code 1. 3} an item's number as well as an output. */
    private static List<Token> withoutListMarks(List<Token> prediction) {
        List<Token> kept = new ArrayList<>();
        for (Tokens line : new Tokens(prediction).lines()) {
            if (line.rest().size() > 2
                    && line.peek().kind() == Token.Kind.NUMBER
                    && (line.peek(1).is(".") || line.peek(1).is(")"))) {
                line.next();
            }
            boolean afterComma = false;
            while (!line.atEnd()) {
                Token token = line.next();
                if (!token.is("-") || afterComma || !line.peek().spaced()) {
                    kept.add(token);
                }
                afterComma = token.is(",") || token.is(";");
            }
        }
        return kept;
    }

    @Override
    public String model() {
        return lines.isEmpty() ? "nothing" : String.join(", ", lines);
    }

    @Override
    public Text truth() {
        return Narration.ofOutput(lines);
    }
}
