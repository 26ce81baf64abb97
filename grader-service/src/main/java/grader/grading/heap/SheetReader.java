package grader.grading.heap;

import grader.grading.kind.Unreadable;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the entries of an answer. One that cannot be read is skipped, so that the others are still marked. */
final class SheetReader {
    private static final Text ENTRY = new Text(
            "a name or an address, as in `a -> b1` or `b1: [2 | 5 | 7]`",
            "un nom ou une adresse, comme dans `a -> b1` ou `b1: [2 | 5 | 7]`,");
    private static final Text LINK = new Text("`->`, `:` or `=`", "`->`, `:` ou `=`");
    private static final Text VALUE = new Text("a value", "une valeur");
    private static final Text TWICE = new Text("`{0}` is already given on line {1}", "`{0}` est déjà donné ligne {1}");
    private static final Text NOTHING = new Text("expected {0}", "{0} attendu");
    private static final int MOST_FAULTS = 10;
    private static final int MOST_NAMES_AT_ONCE = 20;
    private static final Set<String> HEADINGS = Set.of(
            "env",
            "environment",
            "environnement",
            "names",
            "noms",
            "memory",
            "memoire",
            "mem",
            "heap",
            "tas",
            "world",
            "monde",
            "store",
            "blocks",
            "blocs",
            "ρ",
            "σ",
            "answer",
            "reponse");

    private final Cursor cursor;
    private final CellReader cells;
    private final Set<String> names;
    private final Map<Address, Sheet.Entry> entries = new LinkedHashMap<>();
    private final Set<Address> namesOfBlocks = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    private SheetReader(String answer, Set<String> names) {
        this.cursor = new Cursor(answer);
        this.cells = new CellReader(cursor);
        this.names = names;
    }

    /** @param names those that the student is asked about, which are never headings */
    static Sheet read(String answer, Set<String> names) {
        return new SheetReader(answer, names).sheet();
    }

    private Sheet sheet() {
        while (!cursor.atEnd()) {
            int start = cursor.mark();
            try {
                item();
            } catch (Fault fault) {
                faults.add(fault);
                if (faults.size() > MOST_FAULTS) {
                    throw new Unreadable(faults);
                }
                if (cursor.mark() == start || !cursor.atBreak()) {
                    cursor.restOfLine();
                }
            }
        }
        if (entries.isEmpty()) {
            throw faults.isEmpty() ? new Fault(Fault.Kind.SYNTAX, Position.START, NOTHING.with(ENTRY)) : faults.get(0);
        }
        return new Sheet(entries, faults);
    }

    private void item() {
        if (cursor.sees(this::sentence)) {
            cursor.restOfLine();
        } else if (cursor.sees(this::heading)) {
            heading();
        } else if (cursor.sees(this::pairOpens)) {
            cursor.next();
            Label label = label();
            cursor.next();
            define(label, cells.cell(0));
            cursor.expect(")");
        } else if (cursor.sees(this::listOpens)) {
            cursor.next();
        } else if (!cursor.accept(",", ";", ";;", ".", "{", "}", "]", "-", "*", "•")) {
            entry();
        }
    }

    private void entry() {
        List<Label> labels = new ArrayList<>(List.of(label()));
        while (labels.size() < MOST_NAMES_AT_ONCE && cursor.accept(",")) {
            labels.add(label());
        }
        if (!cells.link() && !cursor.at("[")) {
            throw cursor.expected(LINK);
        }
        // `x -> r1 -> 3` gives x, then r1.
        while (!cursor.atBreak() && cursor.sees(this::entryStarts)) {
            Label next = label();
            cells.link();
            labels.forEach(label -> define(label, new Written.Name(next.address())));
            labels = List.of(next);
        }
        Written value = row();
        Label first = labels.get(0);
        for (Label label : labels) {
            boolean shares = value instanceof Written.Block && !label.equals(first);
            define(label, shares ? new Written.Name(first.address()) : value);
        }
    }

    /** One value, or the cells of a block that has no brackets. */
    private Written row() {
        Position at = cursor.peek().position();
        if (cursor.atBreak() && !cursor.at("[")) {
            throw cursor.expected(VALUE);
        }
        cursor.accept("|");
        List<Written> row = new ArrayList<>(List.of(cells.cell(0)));
        while (!cursor.atBreak()
                && !cursor.at(";", ";;", ".", "}", "]")
                && !cursor.sees(this::entryStarts)
                && !cursor.sees(this::pairOpens)) {
            if (!cursor.accept("|", ",")) {
                row.add(cells.cell(0));
            }
        }
        return row.size() == 1 ? row.get(0) : new Written.Block(row, at);
    }

    private Label label() {
        int start = cursor.mark();
        Position at = cursor.peek().position();
        Address address = cells.address().orElseThrow(() -> cursor.expectedHere(ENTRY));
        return new Label(address, cursor.textFrom(start), at);
    }

    private void define(Label label, Written value) {
        if (names.contains(label.text()) && value.equals(new Written.Name(label.address()))) {
            // `r -> r` gives a block the name of what points to it.
            namesOfBlocks.add(label.address());
        } else if (namesOfBlocks.contains(label.address()) && !(value instanceof Written.Block)) {
            enter(label, new Written.Block(List.of(value), label.at()));
        } else {
            enter(label, value);
        }
    }

    private void enter(Label label, Written value) {
        Sheet.Entry entry =
                new Sheet.Entry(label.address(), label.text(), value, label.at().line());
        Sheet.Entry earlier = entries.putIfAbsent(label.address(), entry);
        if (earlier != null && !earlier.value().equals(value)) {
            throw new Fault(Fault.Kind.SYNTAX, label.at(), TWICE.with(Excerpt.of(label.text()), earlier.line()));
        }
    }

    private boolean entryStarts() {
        return cells.address().isPresent() && !cursor.atBreak() && cells.link();
    }

    private boolean pairOpens() {
        return cursor.accept("(") && cells.address().isPresent() && cursor.at(",");
    }

    /** The bracket of {@code [x = 1; y = 2]}. */
    private boolean listOpens() {
        return cursor.accept("[") && !cursor.peek(1).is("|") && (cursor.sees(this::entryStarts) || pairOpens());
    }

    /** {@code Memory:} or {@code w = }, before entries. */
    private boolean heading() {
        Token word = cursor.next();
        if (word.kind() != Token.Kind.WORD || !cells.link()) {
            return false;
        }
        if (cursor.at("{") || cursor.sees(this::listOpens)) {
            return true;
        }
        return HEADINGS.contains(word.folded()) && !names.contains(word.text()) && !cursor.at("[");
    }

    /** A line of words that starts with a capital. */
    private boolean sentence() {
        Token first = cursor.peek();
        if (!cursor.atBreak()
                || first.kind() != Token.Kind.WORD
                || !Character.isUpperCase(first.text().charAt(0))) {
            return false;
        }
        boolean isEntry = cursor.sees(() -> entryStarts() && (!cursor.atBreak() || cursor.at("[")));
        return !isEntry
                && !cursor.peek(1).is("[")
                && cursor.restOfLine().stream().noneMatch(token -> token.is("->"));
    }

    private record Label(Address address, String text, Position at) {}
}
