package grader.grading.signanalysis;

import grader.grading.signtext.Cursor;
import grader.grading.signtext.SignSpelling;
import grader.lang.sign.Sign;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The justification that may follow a sign: in parentheses, after {@code --}, or after a word such as "because". */
record Remark(List<Token> tokens) {
    private static final Set<String> LEAD_INS = Set.of(",", "-");
    private static final Set<String> REASONS = Set.of("because", "since", "as", "car", "puisque", "parce");
    private static final Set<String> DOUBTS = Set.of(
            "or",
            "maybe",
            "may",
            "perhaps",
            "also",
            "but",
            "except",
            "unless",
            "otherwise",
            "rather",
            "actually",
            "ou",
            "peut",
            "aussi",
            "mais",
            "sauf",
            "sinon",
            "plutot",
            "voire",
            "?");

    /** Reads the remark at the cursor. It is empty, and the cursor does not move, when there is none. */
    static Remark read(Cursor cursor) {
        List<Token> tokens = new ArrayList<>();
        // Without the space it is a call, as in `f(x) = zero(x)`.
        if (cursor.peek().is("(") && cursor.peek().spaced()) {
            cursor.next();
            for (int depth = 1; depth > 0 && !cursor.atEnd(); ) {
                Token token = cursor.next();
                depth += (token.is("(") ? 1 : 0) - (token.is(")") ? 1 : 0);
                if (depth > 0) {
                    tokens.add(token);
                }
            }
        } else if (startsReason(cursor)) {
            while (!endsReason(cursor)) {
                tokens.add(cursor.next());
            }
        }
        return new Remark(tokens);
    }

    private static boolean startsReason(Cursor cursor) {
        boolean dashes = cursor.peek().is("-")
                && cursor.peek(1).is("-")
                && !cursor.peek(1).spaced();
        boolean afterthought = cursor.peek().is(",")
                && DOUBTS.contains(Cursor.folded(cursor.peek(1)))
                && SignSpelling.of(cursor.peek(2)).isEmpty();
        return dashes || afterthought || REASONS.contains(Cursor.folded(cursor.peek(cursor.at(LEAD_INS) ? 1 : 0)));
    }

    /** Another claim may follow on the line, after a semicolon or when it has a colon. */
    private static boolean endsReason(Cursor cursor) {
        boolean pause = cursor.peek().is(",") || cursor.peek().is(".");
        return cursor.atEnd()
                || cursor.peek().is(";")
                || (pause && cursor.peek(2).is(":"));
    }

    /** Whether it offers another sign, rather than using one to explain, as "(Zero - Pos)" does. */
    boolean hedges(Sign claimed) {
        boolean namesAnother = tokens.stream()
                .filter(token -> !token.is("-") || tokens.size() == 1)
                .flatMap(token -> SignSpelling.of(token).stream())
                .anyMatch(sign -> sign != claimed);
        return namesAnother
                && (tokens.size() == 1 || tokens.stream().map(Cursor::folded).anyMatch(DOUBTS::contains));
    }
}
