package grader.bulk;

import grader.exam.Exam;
import grader.grading.Status;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.sheet.Cells;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import grader.text.BadInput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the sheets in which a person gives marks, and writes a new one for the answers that are in none. */
final class MarkSheets {
    private static final List<String> HEADINGS =
            List.of("student", "question", "mark", "out_of", "comment", "why", "fingerprint");
    private static final Text NO_HEADER = new Text(
            "a sheet of marks needs the columns `student` and `mark`",
            "une feuille de notes doit avoir les colonnes `student` et `mark`");
    private static final Text NO_QUESTION = new Text("there is no question `{0}`", "il n’y a pas de question `{0}`");
    private static final Text BAD_MARK = new Text(
            "the mark `{0}` is no number from 0 to {1} with at most two decimals",
            "la note `{0}` n’est pas un nombre de 0 à {1}, à deux décimales au plus");
    private static final Text NO_STUDENT = new Text("the row names no student", "la ligne ne nomme aucun étudiant");

    private final Columns columns;

    MarkSheets(Exam exam) {
        this.columns = new Columns(exam);
    }

    /** Throws {@link BadInput} for a mark that could not be applied, so that none is lost unnoticed. */
    List<ManualMark> read(Sheet sheet) {
        int header = IntStream.range(0, sheet.rows().size())
                .filter(row -> sheet.column(row, List.of("student")).isPresent()
                        && markColumn(sheet, row).isPresent())
                .findFirst()
                .orElseThrow(() -> new BadInput(sheet.name(), NO_HEADER));
        List<ManualMark> marks = new ArrayList<>();
        for (int row = header + 1; row < sheet.rows().size(); row++) {
            if (!sheet.isBlank(row)) {
                marks.add(read(sheet, header, row));
            }
        }
        return marks;
    }

    private ManualMark read(Sheet sheet, int header, int row) {
        Function<String, String> cell = heading ->
                sheet.cell(row, sheet.column(header, List.of(heading)).orElse(-1));
        String place = sheet.name() + ":" + (row + 1);
        String question = cell.apply("question").isEmpty() ? cell.apply("exercise") : cell.apply("question");
        Exam.Entry entry =
                columns.find(question).orElseThrow(() -> new BadInput(place, NO_QUESTION.with(Excerpt.of(question))));
        String written = sheet.cell(row, markColumn(sheet, header).orElseThrow());
        Optional<BigDecimal> points = Cells.number(written)
                .map(BigDecimal::stripTrailingZeros)
                .filter(number -> number.signum() >= 0 && number.scale() <= 2 && number.compareTo(entry.points()) <= 0);
        if (points.isEmpty() && !written.isEmpty()) {
            throw new BadInput(
                    place, BAD_MARK.with(Excerpt.of(written), entry.points().toPlainString()));
        }
        if (cell.apply("student").isEmpty()) {
            throw new BadInput(place, NO_STUDENT);
        }
        return new ManualMark(
                place, cell.apply("student"), entry.label(), points, cell.apply("comment"), cell.apply("fingerprint"));
    }

    private static OptionalInt markColumn(Sheet sheet, int row) {
        return sheet.column(row, List.of("mark", "score"));
    }

    /** A row for each answer that waits for a person and has no row yet, question by question. */
    Sheet toFill(List<Paper> papers, Tongue tongue) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        for (int question = 0; question < columns.exam().entries().size(); question++) {
            for (Paper paper : papers) {
                Grade grade = paper.grades().get(question);
                if (grade.status() != Status.GRADED && grade.manual().isEmpty()) {
                    Exam.Entry entry = grade.marked().entry();
                    String why = grade.why().in(tongue);
                    rows.add(List.of(
                            paper.student(),
                            columns.heading(entry),
                            "",
                            entry.points().toPlainString(),
                            "",
                            why,
                            grade.fingerprint()));
                }
            }
        }
        return new Sheet("marks", rows, SheetFormat.EXCEL_CSV);
    }
}
