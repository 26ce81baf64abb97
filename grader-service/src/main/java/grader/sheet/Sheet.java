package grader.sheet;

import grader.lang.source.Text;
import grader.text.BadInput;
import grader.text.Folding;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A table of texts. Rows may differ in length, and empty ones are kept so that each has its number in the file.
 *
 * @param name how messages name its file
 */
public record Sheet(String name, List<List<String>> rows, SheetFormat format) {
    public static final int MOST_BYTES = 64 << 20;
    static final int MOST_CELLS = 2_000_000;
    static final Text TOO_MANY_CELLS =
            new Text("it has more than {0} cells", "elle dépasse {0} cellules").with(MOST_CELLS);

    private static final Text TOO_LARGE = new Text("a sheet has at most 64 MB", "une feuille ne dépasse pas 64 Mo");
    private static final Text EMPTY = new Text("it is empty", "elle est vide");

    public Sheet {
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** Tells the format from the content. Throws {@link BadInput} for what is no sheet. */
    public static Sheet read(String name, byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw new BadInput(name, TOO_LARGE);
        }
        boolean isZip = bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
        Sheet sheet = isZip ? Workbooks.read(name, bytes) : CsvFiles.read(name, bytes);
        if (IntStream.range(0, sheet.rows.size()).allMatch(sheet::isBlank)) {
            throw new BadInput(name, EMPTY);
        }
        return sheet;
    }

    /** No cell is written so that a spreadsheet would take it for a formula. */
    public byte[] write() {
        return format instanceof SheetFormat.Csv csv ? CsvFiles.write(rows, csv) : Workbooks.write(rows);
    }

    /** A cell as it was typed; empty past the end of its row. */
    public String exact(int row, int column) {
        List<String> cells = rows.get(row);
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** A cell, less the spaces around it and what protects it from being taken for a formula. */
    public String cell(int row, int column) {
        return Cells.unguarded(Folding.trimmed(exact(row, column)));
    }

    public boolean isBlank(int row) {
        return rows.get(row).stream().allMatch(cell -> Folding.trimmed(cell).isEmpty());
    }

    /** The first column whose heading, in that row, is one of these. They are {@linkplain Folding#squeezed folded}. */
    public OptionalInt column(int headerRow, Collection<String> headings) {
        return IntStream.range(0, rows.get(headerRow).size())
                .filter(column -> headings.contains(Folding.squeezed(exact(headerRow, column))))
                .findFirst();
    }
}
