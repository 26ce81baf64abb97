package grader.sheet;

import grader.text.Encoding;

/** How a sheet is saved. */
public sealed interface SheetFormat {
    SheetFormat PLAIN_CSV = new Csv(Encoding.PLAIN_UTF_8, ',', false, "\n");

    /** For a sheet that a person will open and fill in. */
    SheetFormat EXCEL_CSV = new Csv(Encoding.MARKED_UTF_8, ',', false, "\r\n");

    SheetFormat XLSX = new Xlsx();

    /** Text with a separator, which may be a tab. */
    record Csv(Encoding encoding, char separator, boolean quotesAll, String lineEnd) implements SheetFormat {}

    record Xlsx() implements SheetFormat {}
}
