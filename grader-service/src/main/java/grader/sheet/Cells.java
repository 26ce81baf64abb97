package grader.sheet;

import grader.text.Folding;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a spreadsheet makes of a cell's text. */
public final class Cells {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,15}([.,]\\d{0,20})?|[.,]\\d{1,20})");

    /** Moodle writes a dash for no date, and wants it back. */
    private static final Pattern HARMLESS = Pattern.compile("\\s*+-(\\d{1,15}[.,]\\d{1,20})?");

    private Cells() {}

    /** A number with a decimal point or a decimal comma. */
    public static Optional<BigDecimal> number(String cell) {
        String text = Folding.trimmed(cell);
        return NUMBER.matcher(text).matches() ? Optional.of(new BigDecimal(text.replace(',', '.'))) : Optional.empty();
    }

    /** An apostrophe in front makes a spreadsheet take the rest as text. */
    static String guarded(String cell) {
        return startsLikeFormula(cell) && !HARMLESS.matcher(cell).matches() ? "'" + cell : cell;
    }

    /** A text less the apostrophe that kept it from being a formula. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && startsLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean startsLikeFormula(String cell) {
        String text = Folding.trimmed(cell);
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
