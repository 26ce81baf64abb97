package grader.grading.signtable;

import grader.grading.kind.Mark;
import grader.grading.signtext.Credit;
import grader.grading.signtext.SignMistake;
import grader.lang.sign.Sign;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Marks the rows of one answer: each cell against the best sound sign. */
final class RowMarker {
    private static final Text ROW = new Text("row {0}", "rangée {0}");
    private static final Text RIGHT = new Text("Every cell is right.", "Toutes les cases sont justes.");
    private static final Text UNSOUND = new Text("`{0}` is not {1}: {2}.", "`{0}` n'est pas {1} : {2}.");
    private static final Text COARSER = new Text(
            "{1} is true of `{0}`, but a sharper sign is too.", "{1} est vrai de `{0}`, mais il y a plus précis.");
    private static final Text CONTRADICTORY =
            new Text("`{0}` is given both {1} and {2}.", "`{0}` reçoit à la fois {1} et {2}.");
    private static final Text MOSTLY_TOP = new Text(
            "An answer that gives only Top, or Top for most of the cells that have a sharper sign, earns no half marks.",
            "Une réponse qui ne donne que Top, ou Top pour la plupart des cases ayant un signe plus précis, ne reçoit pas de demi-points.");
    private static final Text MISSING = new Text("No sign is given for {0}.", "Aucun signe n'est donné pour {0}.");

    /** A cell that is filled, and earns less than full marks. */
    private record Flaw(SignMistake mistake, int earned, int line, Text message) {}

    private final Table table;
    private final List<Entry> entries;
    private final boolean overusesTop;

    RowMarker(Table table, List<Entry> entries) {
        this.table = table;
        this.entries = entries;
        List<List<Entry>> sharperThanTop = table.signs().stream()
                .flatMap(left -> table.signs().stream()
                        .filter(right -> table.best(left, right) != Sign.TOP)
                        .map(right -> entriesAt(left, right)))
                .toList();
        // A second sign in a cell must not hide its Top.
        long answeredTop = sharperThanTop.stream()
                .filter(cell -> cell.stream().anyMatch(entry -> entry.result() == Sign.TOP))
                .count();
        // Leaving cells blank must not rescue an answer whose signs are all Top.
        boolean onlyTop = table.signs().stream()
                .flatMap(left -> table.signs().stream().map(right -> entriesAt(left, right)))
                .filter(cell -> !cell.isEmpty() && contradiction(cell).isEmpty())
                .allMatch(cell -> cell.get(0).result() == Sign.TOP);
        this.overusesTop = onlyTop || 2 * answeredTop > sharperThanTop.size();
    }

    /** {@code fault} is the first thing in the row that could not be read. It matters only if a cell is missing. */
    Mark mark(Sign left, Optional<Fault> fault) {
        List<Flaw> flaws = new ArrayList<>();
        List<Text> missing = new ArrayList<>();
        int earned = 0;
        for (Sign right : table.signs()) {
            List<Entry> cell = entriesAt(left, right);
            if (cell.isEmpty()) {
                missing.add(Text.of("`" + table.nameOf(left, right) + "`"));
            } else {
                Optional<Flaw> flaw = flawIn(cell);
                flaw.ifPresent(flaws::add);
                earned += flaw.map(Flaw::earned).orElse(Credit.FULL);
            }
        }
        Text name = ROW.with(left);
        int weight = Credit.FULL * table.signs().size();
        if (missing.size() == table.signs().size() && fault.isPresent()) {
            return Mark.unreadable(name, weight, fault.get());
        }
        Optional<Flaw> worst = flaws.stream().min(Comparator.comparing(Flaw::earned));
        SignMistake mistake = worst.map(Flaw::mistake).orElse(SignMistake.MISSING);
        Mark mark = earned == weight
                ? Mark.right(name, weight, RIGHT)
                : Mark.mistaken(name, earned, weight, mistake, message(flaws, missing, fault));
        return worst.map(Flaw::line)
                .or(() -> firstLineOf(left))
                .map(mark::atLine)
                .orElse(mark);
    }

    private static Text message(List<Flaw> flaws, List<Text> missing, Optional<Fault> fault) {
        List<Text> sentences = new ArrayList<>();
        flaws.forEach(flaw -> sentences.add(flaw.message()));
        if (flaws.stream().anyMatch(flaw -> flaw.mistake() == SignMistake.TOP_THROUGHOUT)) {
            sentences.add(MOSTLY_TOP);
        }
        if (!missing.isEmpty()) {
            sentences.add(MISSING.with(Text.join(", ", missing)));
            fault.map(Fault::sentence).ifPresent(sentences::add);
        }
        return Text.join(" ", sentences);
    }

    private Optional<Flaw> flawIn(List<Entry> cell) {
        Entry entry = cell.get(0);
        Optional<Entry> other = contradiction(cell);
        Sign best = table.best(entry.left(), entry.right());
        if (other.isEmpty() && entry.result() == best) {
            return Optional.empty();
        }
        String name = table.nameOf(entry.left(), entry.right());
        if (other.isPresent()) {
            Text message = CONTRADICTORY.with(name, entry.result(), other.get().result());
            return Optional.of(
                    new Flaw(SignMistake.CONTRADICTORY, 0, other.get().line(), message));
        }
        if (!best.isWithin(entry.result())) {
            Text message = UNSOUND.with(name, entry.result(), table.counterexample(entry));
            return Optional.of(new Flaw(SignMistake.UNSOUND, 0, entry.line(), message));
        }
        SignMistake mistake = overusesTop ? SignMistake.TOP_THROUGHOUT : SignMistake.TOO_COARSE;
        return Optional.of(
                new Flaw(mistake, Credit.forCoarser(overusesTop), entry.line(), COARSER.with(name, entry.result())));
    }

    private static Optional<Entry> contradiction(List<Entry> cell) {
        Sign first = cell.get(0).result();
        return cell.stream().filter(entry -> entry.result() != first).findFirst();
    }

    private List<Entry> entriesAt(Sign left, Sign right) {
        return entries.stream()
                .filter(entry -> entry.left() == left && entry.right() == right)
                .toList();
    }

    private Optional<Integer> firstLineOf(Sign left) {
        return entries.stream()
                .filter(entry -> entry.left() == left)
                .map(Entry::line)
                .findFirst();
    }
}
