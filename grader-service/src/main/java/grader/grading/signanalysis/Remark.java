package grader.grading.signanalysis;

import grader.grading.signtext.Cursor;
import grader.grading.signtext.SignSpelling;
import grader.lang.source.Token;
import java.util.Set;

/** The justification that may follow a sign: in parentheses, after {@code --}, or after a word such as "because". */
final class Remark {
    private static final Set<String> LEAD_INS = Set.of(",", "-");
    private static final Set<String> REASONS = Set.of("because", "since", "as", "car", "puisque", "parce");
    static final Set<String> DOUBTS = Set.of(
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
            "correction",
            "erratum",
            "edit",
            "no",
            "non",
            "?");

    private Remark() {}

    /** Passes over the remark at the cursor, if there is one. */
    static void skip(Cursor cursor) {
        // Without the space it is a call, as in `f(x) = zero(x)`.
        if (cursor.peek().is("(") && cursor.peek().spaced()) {
            cursor.next();
            for (int depth = 1; depth > 0 && !cursor.atEnd(); ) {
                Token token = cursor.next();
                depth += (token.is("(") ? 1 : 0) - (token.is(")") ? 1 : 0);
            }
        } else if (startsReason(cursor)) {
            while (!endsReason(cursor)) {
                cursor.next();
            }
        }
    }

    private static boolean startsReason(Cursor cursor) {
        boolean dashes = cursor.peek().is("-")
                && cursor.peek(1).is("-")
                && !cursor.peek(1).spaced();
        boolean afterthought = cursor.peek().is(",")
                && DOUBTS.contains(cursor.peek(1).folded())
                && SignSpelling.of(cursor.peek(2)).isEmpty();
        return dashes
                || afterthought
                || REASONS.contains(cursor.peek(cursor.at(LEAD_INS) ? 1 : 0).folded());
    }

    /** Another claim may follow on the line, after a semicolon or when it has a colon. */
    private static boolean endsReason(Cursor cursor) {
        boolean pause = cursor.peek().is(",") || cursor.peek().is(".");
        return cursor.atEnd()
                || cursor.peek().is(";")
                || (pause && cursor.peek(2).is(":"));
    }
}
