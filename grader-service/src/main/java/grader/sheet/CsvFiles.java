package grader.sheet;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import grader.lang.source.Text;
import grader.text.BadInput;
import grader.text.Encoding;
import grader.text.NotText;
import grader.text.TextFiles;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Reads and writes sheets of text with a separator. */
final class CsvFiles {
    private static final String SEPARATORS = ",;\t|";
    private static final int ROWS_SAMPLED = 50;

    /** The first line by which Excel is told the separator. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?(?=[\\r\\n])");

    private static final Text BAD_QUOTES = new Text(
            "row {0} has a quotation mark that is not closed where its cell ends",
            "la ligne {0} contient un guillemet qui n’est pas fermé à la fin de sa cellule");
    private static final Text NO_SHEET = new Text(
            "it is neither CSV nor xlsx; save it as one of these, with no password",
            "ce n’est ni du CSV ni du xlsx ; enregistrez-la dans l’un de ces formats, sans mot de passe");

    private CsvFiles() {}

    static Sheet read(String name, byte[] bytes) {
        String whole;
        try {
            whole = TextFiles.decode(bytes);
        } catch (NotText notText) {
            throw new BadInput(name, NO_SHEET);
        }
        Matcher declaration = DECLARATION.matcher(whole);
        boolean declared = declaration.lookingAt();
        String text = declared ? whole.substring(declaration.end()) : whole;
        char separator = declared ? declaration.group(1).charAt(0) : separatorOf(text);
        List<List<String>> rows = new ArrayList<>();
        if (text.chars().filter(each -> each == separator || each == '\n').count() > Sheet.MOST_CELLS) {
            throw new BadInput(name, Sheet.TOO_MANY_CELLS);
        }
        if (!parse(text, separator, Sheet.MOST_CELLS + 1, rows)) {
            throw new BadInput(name, BAD_QUOTES.with(rows.size() + 1));
        }
        if (rows.size() > Sheet.MOST_CELLS) {
            throw new BadInput(name, Sheet.TOO_MANY_CELLS);
        }
        boolean quotesAll = text.startsWith("\"") && text.contains("\"" + separator + "\"");
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        return new Sheet(name, rows, new SheetFormat.Csv(Encoding.of(bytes, whole), separator, quotesAll, lineEnd));
    }

    static byte[] write(List<List<String>> rows, SheetFormat.Csv format) {
        CSVFormat csv = CSVFormat.RFC4180
                .builder()
                .setDelimiter(format.separator())
                .setRecordSeparator(format.lineEnd())
                .setQuoteMode(format.quotesAll() ? QuoteMode.ALL : QuoteMode.MINIMAL)
                .get();
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, csv)) {
            for (List<String> row : rows) {
                printer.printRecord(row.stream().map(Cells::guarded).toList());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return format.encoding().encode(text.toString());
    }

    /** The separator that cuts the most rows into the same number of cells, and then into the most cells. */
    private static char separatorOf(String text) {
        char best = SEPARATORS.charAt(0);
        long bestFit = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            List<List<String>> rows = new ArrayList<>();
            parse(text.substring(0, Math.min(text.length(), 1 << 20)), SEPARATORS.charAt(i), ROWS_SAMPLED, rows);
            long fit = fit(rows);
            if (fit > bestFit) {
                best = SEPARATORS.charAt(i);
                bestFit = fit;
            }
        }
        return best;
    }

    private static long fit(List<List<String>> rows) {
        Map<Integer, Long> rowsByWidth =
                rows.stream().filter(row -> row.size() > 1).collect(groupingBy(List::size, counting()));
        return rowsByWidth.entrySet().stream()
                .mapToLong(each -> (each.getValue() << Integer.SIZE) + each.getKey())
                .max()
                .orElse(0);
    }

    /** Adds the first rows to a list. False if it stopped at one whose quotation marks are wrong. */
    private static boolean parse(String text, char separator, int mostRows, List<List<String>> rows) {
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        try (CSVParser parser = format.parse(new StringReader(text))) {
            parser.stream().limit(mostRows).forEach(row -> rows.add(row.toList()));
            return true;
        } catch (IOException | UncheckedIOException malformed) {
            return false;
        }
    }
}
