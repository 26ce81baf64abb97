package grader.grading.signtext;

import grader.lang.sign.Sign;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The ways to write a sign. A spelling that may mean two signs, as {@code Z} does, is left out. */
public final class SignSpelling {
    public static final Text A_SIGN =
            new Text("a sign (Bot, Neg, Zero, Pos or Top)", "un signe (Bot, Neg, Zero, Pos ou Top)");

    private static final Set<String> STRICTLY = Set.of("strictly", "strictement");
    private static final Map<String, Sign> SIGNS = new HashMap<>();

    static {
        spell(Sign.BOT, "bot bottom empty bas vide ⊥ ⟂ ┴ _|_ ∅");
        spell(Sign.NEG, "neg negative negatives negatif negatifs minus moins -");
        spell(Sign.ZERO, "zero null nul nulle nuls nulles 0");
        spell(Sign.POS, "pos positive positives positif positifs plus +");
        spell(Sign.TOP, "top t any unknown haut tout quelconque inconnu inconnue indetermine indeterminee ⊤ ⟙ ┬");
    }

    private SignSpelling() {}

    private static void spell(Sign sign, String spellings) {
        Pattern.compile(" ").splitAsStream(spellings).forEach(spelling -> SIGNS.put(spelling, sign));
    }

    /** The sign that this token is, taken alone. */
    public static Optional<Sign> of(Token token) {
        return Optional.ofNullable(SIGNS.get(token.folded()));
    }

    /** Reads a sign. The cursor does not move when there is none. */
    public static Optional<Sign> read(Cursor cursor) {
        int start = cursor.mark();
        cursor.accept(STRICTLY);
        Token first = cursor.next();
        if ((first.is("<") || first.is(">")) && cursor.accept("0")) {
            return Optional.of(first.is("<") ? Sign.NEG : Sign.POS);
        }
        Optional<Sign> sign = of(first);
        if (sign.isEmpty()) {
            cursor.reset(start);
        }
        return sign;
    }

    /** Reads a sign, or throws a {@link Fault}. */
    public static Sign expect(Cursor cursor) {
        return read(cursor).orElseThrow(() -> cursor.expected(A_SIGN));
    }
}
