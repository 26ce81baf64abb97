package grader.grading.signtable;

import grader.grading.signtext.Cursor;
import grader.grading.signtext.SignSpelling;
import grader.lang.sign.Sign;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Works out a grid's layout, then reads its cells.
 *
 * <p>A header, a label and a result are all signs, and so are the operators {@code +} and {@code -} in the corner.
 * Only the shape of the whole grid tells them apart. A row that does not fit the shape is reported, never guessed at.
 */
final class GridReader {
    static final Text A_ROW = new Text(
            "a row of signs, or an equation such as `Pos + Neg = Top`",
            "une rangée de signes, ou une équation comme `Pos + Neg = Top`");

    private static final Text LABELLED_WIDTH = new Text(
            "expected the row's own sign and {0} results, found {1} cells in all",
            "on attend le signe de la rangée et {0} résultats, on trouve {1} cases en tout");
    private static final Text WIDTH =
            new Text("expected {0} signs, found {1}", "on attend {0} signes, on en trouve {1}");
    private static final Text NO_HEADER = new Text(
            "expected a header that names each column once, or else the whole square of results",
            "on attend un en-tête qui nomme chaque colonne une fois, ou bien le carré entier des résultats");

    private final Table table;
    private final Reading reading;

    GridReader(Table table, Reading reading) {
        this.table = table;
        this.reading = reading;
    }

    void read(List<GridLine> written) {
        List<GridLine> lines = withoutShortRule(written);
        if (lines.isEmpty()) {
            return;
        }
        Optional<List<Sign>> header = header(lines);
        List<GridLine> rows = header.isPresent() ? lines.subList(1, lines.size()) : lines;
        List<Sign> columns = header.orElseGet(() -> impliedColumns(rows));
        if (lacksLabels(rows, columns, header.isPresent())) {
            for (int at = 0; at < rows.size(); at++) {
                unlabelledRow(columns.get(at), rows.get(at), columns);
            }
        } else if (header.isPresent() || areLabelledInOrder(rows)) {
            rows.forEach(row -> labelledRow(row, columns));
        } else {
            reading.stray(notAHeader(lines.get(0)));
        }
    }

    /** Drops the Markdown rule {@code |-|-|}, unless the grid spells Neg that way and needs the line as a row. */
    private List<GridLine> withoutShortRule(List<GridLine> lines) {
        if (lines.size() < 2
                || !lines.get(1).piped()
                || !lines.get(1).cells().stream().allMatch(GridReader::isDash)) {
            return lines;
        }
        List<GridLine.Cell> header = lines.get(0).cells();
        boolean dashIsNeg =
                header.stream().skip(isOperator(header.get(0)) ? 1 : 0).anyMatch(GridReader::isDash);
        List<GridLine> kept = new ArrayList<>(lines);
        if (!dashIsNeg || lines.size() > table.signs().size() + 1) {
            kept.remove(1);
        }
        return kept;
    }

    /** The columns that the first line names, if it is a header. */
    private Optional<List<Sign>> header(List<GridLine> lines) {
        GridLine first = lines.get(0);
        List<Sign> signs = first.trailingSigns();
        if (signs.size() < first.width()) {
            // A cell that is no sign is a corner, or else a slip in the first row, which then has too few after it.
            boolean fits = lines.size() == 1 || signs.size() >= usualWidth(lines) - 1;
            return fits ? asColumns(signs) : Optional.empty();
        }
        int width = usualWidth(lines);
        if (first.width() != width) {
            boolean hasCorner =
                    first.width() > width && isOperator(first.cells().get(0));
            return asColumns(hasCorner ? signs.subList(1, signs.size()) : signs);
        }
        if (lines.size() == width && width == table.signs().size() && !isHeaderOfFewerSigns(lines)) {
            return Optional.empty();
        }
        if (lines.size() == width + 1 && asColumns(signs).isPresent()) {
            return Optional.of(signs);
        }
        boolean hasCorner = isOperator(first.cells().get(0))
                || (lines.size() == width && width > table.signs().size());
        return hasCorner ? asColumns(signs.subList(1, signs.size())) : Optional.empty();
    }

    /** Whether a square that could be the bare table is rather a smaller one, with its corner, header and labels. */
    private boolean isHeaderOfFewerSigns(List<GridLine> lines) {
        GridLine first = lines.get(0);
        List<Sign> columns = first.trailingSigns().subList(1, first.width());
        return isOperator(first.cells().get(0))
                && columns.size() > 2
                && labelsOf(lines.subList(1, lines.size())).containsAll(columns);
    }

    private Optional<List<Sign>> asColumns(List<Sign> signs) {
        boolean distinct = signs.size() > 1 && Set.copyOf(signs).size() == signs.size();
        boolean related = table.signs().containsAll(signs) || signs.containsAll(table.signs());
        return distinct && related ? Optional.of(signs) : Optional.empty();
    }

    /** The width of most of the lines after the first, and the greater of two that are as common. */
    private static int usualWidth(List<GridLine> lines) {
        Map<Integer, Long> counts =
                lines.stream().skip(1).collect(Collectors.groupingBy(GridLine::width, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(lines.get(0).width());
    }

    /** With no header, the columns are in the paper's order. A student may give all five where fewer are asked. */
    private List<Sign> impliedColumns(List<GridLine> rows) {
        List<Sign> all = List.of(Sign.values());
        boolean wholeTable = rows.size() == all.size() && usualWidth(rows) >= all.size();
        return wholeTable ? all : table.signs();
    }

    private boolean lacksLabels(List<GridLine> rows, List<Sign> columns, boolean hasHeader) {
        long fitting =
                rows.stream().filter(row -> row.width() == columns.size()).count();
        // A first column that repeats the header is one of labels, unless it should, as that of `+ Zero` does.
        boolean neutralFirst = columns.stream().allMatch(left -> table.best(left, columns.get(0)) == left);
        boolean labelledButShort = hasHeader && !neutralFirst && labelsOf(rows).equals(columns);
        return rows.size() == columns.size() && 2 * fitting > rows.size() && !labelledButShort;
    }

    /** Rows in any other order leave the order of the columns in doubt, when no header gives it. */
    private static boolean areLabelledInOrder(List<GridLine> rows) {
        List<Sign> labels = labelsOf(rows);
        return rows.get(0).signAt(0).isPresent()
                && labels.equals(labels.stream().distinct().sorted().toList());
    }

    private static Fault notAHeader(GridLine first) {
        return first.cells().stream()
                .skip(1)
                .filter(GridLine.Other.class::isInstance)
                .findFirst()
                .map(GridReader::notASign)
                .orElseGet(() -> new Fault(Fault.Kind.SYNTAX, first.position(), NO_HEADER));
    }

    private static List<Sign> labelsOf(List<GridLine> rows) {
        return rows.stream().flatMap(row -> row.signAt(0).stream()).toList();
    }

    private void unlabelledRow(Sign left, GridLine row, List<Sign> columns) {
        if (row.width() == columns.size()) {
            results(left, row.cells(), columns);
        } else {
            reading.inRow(left, new Fault(Fault.Kind.SYNTAX, row.position(), WIDTH.with(columns.size(), row.width())));
        }
    }

    private void labelledRow(GridLine row, List<Sign> columns) {
        Optional<Sign> label = row.signAt(0);
        if (label.isEmpty()) {
            reading.stray(notASign(row.cells().get(0)));
        } else if (row.width() == columns.size() + 1) {
            results(label.get(), row.cells().subList(1, row.width()), columns);
        } else {
            Text reason = LABELLED_WIDTH.with(columns.size(), row.width());
            reading.inRow(label.get(), new Fault(Fault.Kind.SYNTAX, row.position(), reason));
        }
    }

    private void results(Sign left, List<GridLine.Cell> cells, List<Sign> columns) {
        for (int at = 0; at < cells.size(); at++) {
            GridLine.Cell cell = cells.get(at);
            if (cell instanceof GridLine.Filled filled) {
                reading.entries()
                        .add(new Entry(
                                left,
                                columns.get(at),
                                filled.sign(),
                                cell.token().line()));
            } else {
                reading.inRow(left, notASign(cell));
            }
        }
    }

    private static Fault notASign(GridLine.Cell cell) {
        return new Cursor(List.of(cell.token())).expected(SignSpelling.A_SIGN);
    }

    private boolean isOperator(GridLine.Cell cell) {
        return cell.token().is(table.operator().symbol());
    }

    private static boolean isDash(GridLine.Cell cell) {
        return cell.token().is("-");
    }
}
