package grader.sheet;

import grader.lang.source.Text;
import grader.text.BadInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads and writes xlsx files. */
final class Workbooks {
    private static final long MOST_UNPACKED = 128L << 20;
    private static final int LONGEST_CELL = 32_767;

    /** Not {@code 0042}, which is an id. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("(0|[1-9]\\d{0,9})(\\.\\d{1,4})?");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");
    private static final Text DAMAGED = new Text(
            "it is damaged, or is no xlsx workbook; save it as CSV or xlsx",
            "elle est abîmée, ou n’est pas un classeur xlsx ; enregistrez-la en CSV ou en xlsx");
    private static final Text TOO_LARGE =
            new Text("it unpacks to more than 128 MB", "décompressée, elle dépasse 128 Mo");

    private Workbooks() {}

    /** The first visible sheet that holds something. */
    static Sheet read(String name, byte[] bytes) {
        try {
            checkSize(name, bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
                for (org.dhatim.fastexcel.reader.Sheet sheet :
                        workbook.getSheets().toList()) {
                    boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                    List<List<String>> rows = hidden ? List.of() : rows(name, sheet);
                    if (rows.stream().flatMap(List::stream).anyMatch(cell -> !cell.isBlank())) {
                        return new Sheet(name, rows, SheetFormat.XLSX);
                    }
                }
                return new Sheet(name, List.of(), SheetFormat.XLSX);
            }
        } catch (BadInput explained) {
            throw explained;
        } catch (IOException | RuntimeException damaged) {
            throw new BadInput(name, DAMAGED);
        }
    }

    static byte[] write(List<List<String>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Grader", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Grades");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    write(sheet, row, column, rows.get(row).get(column));
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void write(Worksheet sheet, int row, int column, String cell) {
        if (PLAIN_NUMBER.matcher(cell).matches()) {
            sheet.value(row, column, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
            // The text format keeps it text when it is edited, too.
            String text = cell.substring(0, Math.min(cell.length(), LONGEST_CELL));
            sheet.value(row, column, NOT_IN_XML.matcher(text).replaceAll("?"));
            sheet.style(row, column).format("@").set();
        }
    }

    private static void checkSize(String name, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long left = MOST_UNPACKED;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= IOUtils.skip(in, left + 1);
                }
                if (left < 0) {
                    throw new BadInput(name, TOO_LARGE);
                }
            }
        }
    }

    private static List<List<String>> rows(String name, org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (Stream<Row> stored = sheet.openStream()) {
            long cells = 0;
            for (Iterator<Row> each = stored.iterator(); each.hasNext(); ) {
                Row row = each.next();
                int skipped = Math.max(0, row.getRowNum() - 1 - rows.size());
                cells += skipped + Math.max(1L, row.getCellCount());
                if (cells > Sheet.MOST_CELLS) {
                    throw new BadInput(name, Sheet.TOO_MANY_CELLS);
                }
                rows.addAll(Collections.nCopies(skipped, List.of()));
                rows.add(row.stream().map(Workbooks::text).toList());
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < LONGEST_CELL) {
            // A spreadsheet shows 15 digits, and stores 2.3 as 2.2999999999999998.
            return number.round(new MathContext(15)).stripTrailingZeros().toPlainString();
        }
        // What a student typed may have been taken for a formula that then failed.
        if (cell.getFormula() != null && (cell.getType() == CellType.ERROR || cell.getValue() == null)) {
            return cell.getFormula();
        }
        return ESCAPE.matcher(cell.getText())
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
