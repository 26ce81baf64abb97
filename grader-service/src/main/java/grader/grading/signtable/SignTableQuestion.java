package grader.grading.signtable;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.ShortExample;
import grader.grading.signtext.Asides;
import grader.lang.sign.Sign;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One operator's table, with a check for each row. */
final class SignTableQuestion implements Question {
    private static final Text INSTRUCTIONS = new Text(
            "Fill in the grid with the sharpest sign of `x {0} y`, where the row is the sign of `x` and the column that"
                    + " of `y`. You may instead write one cell a line, as `row {0} column = sign`. A sign that is"
                    + " true but not the sharpest earns half, unless the grid is mostly `Top`.",
            "Remplissez la grille avec le signe le plus précis de `x {0} y`, la rangée donnant le signe de `x` et la"
                    + " colonne celui de `y`. Vous pouvez aussi écrire une case par ligne, sous la forme"
                    + " `rangée {0} colonne = signe`. Un signe vrai mais moins précis rapporte la moitié,"
                    + " sauf si la grille est surtout faite de `Top`.");

    private final Table table;

    SignTableQuestion(Table table) {
        this.table = table;
    }

    @Override
    public List<Mark> mark(String answer) {
        Reading reading = Reading.of(answer, table);
        if (reading.entries().isEmpty()) {
            throw whyUnreadable(reading, answer);
        }
        RowMarker marker = new RowMarker(
                table, reading.entries().stream().filter(table::asksFor).toList());
        List<Mark> marks = new ArrayList<>();
        for (Sign row : table.signs()) {
            marks.add(marker.mark(row, faultsIn(reading, Optional.of(row)).findFirst()));
        }
        marks.addAll(Asides.about(faultsIn(reading, Optional.empty()), Asides::unreadable));
        return marks;
    }

    private static Stream<Fault> faultsIn(Reading reading, Optional<Sign> row) {
        return reading.garbled().stream()
                .filter(garbled -> garbled.row().equals(row))
                .map(Reading.Garbled::fault);
    }

    /** The first fault in a row says more than one in a title does. */
    private static Fault whyUnreadable(Reading reading, String answer) {
        return reading.garbled().stream()
                .min(Comparator.comparing(garbled -> garbled.row().isEmpty()))
                .map(Reading.Garbled::fault)
                .orElseGet(() -> Lexer.read(answer).expected(GridReader.A_ROW));
    }

    @Override
    public Text instructions() {
        return ShortExample.after(
                INSTRUCTIONS.with(table.operator().symbol()), "     Neg  Zero\nNeg  Top  Neg\nZero Pos  Bot");
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(table.grid((left, right) -> table.best(left, right).toString()));
    }

    @Override
    public String starter() {
        return table.grid((left, right) -> "?");
    }
}
