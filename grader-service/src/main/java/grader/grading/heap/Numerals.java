package grader.grading.heap;

import grader.lang.program.Heap;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides which bare numbers are addresses. As on paper, one is where a pointer belongs and something is drawn at that
 * number. The feedback lists them, so the choice is never silent.
 */
final class Numerals {
    private record Visit(Heap.Cell expected, Written written) {}

    private final Places places;
    private final Graph key;
    private final Set<Written.Numeral> addresses = new LinkedHashSet<>();
    private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Visit> pending = new ArrayDeque<>();

    private Numerals(Places places, Graph key) {
        this.places = places;
        this.key = key;
    }

    /** @param ownCells whether to take it that variables point to cells of their own */
    static Set<Written.Numeral> addresses(Places places, Graph key, boolean ownCells) {
        Numerals numerals = new Numerals(places, key);
        for (Heap.Root root : key.roots()) {
            places.ofName(root.name()).ifPresent(entry -> numerals.start(root, entry.value(), ownCells));
        }
        while (!numerals.pending.isEmpty()) {
            numerals.visit(numerals.pending.remove());
        }
        return numerals.addresses;
    }

    private void start(Heap.Root root, Written written, boolean ownCells) {
        List<Written> cell = ownCells && root.variable() ? follow(written) : List.of();
        pending.add(new Visit(root.value(), cell.isEmpty() ? written : cell.get(0)));
    }

    private void visit(Visit visit) {
        if (visit.expected() instanceof Heap.Pointer pointer && visited.add(visit.written())) {
            List<Heap.Cell> expected = key.cells(pointer.block());
            List<Written> written = follow(visit.written());
            int leftOut = written.size() == expected.size() - 1 ? 1 : 0;
            for (int i = leftOut; i < Math.min(expected.size(), written.size() + leftOut); i++) {
                pending.add(new Visit(expected.get(i), written.get(i - leftOut)));
            }
        }
    }

    /** The cells that a value leads to, as an address. */
    private List<Written> follow(Written written) {
        Written value = places.behind(written);
        Optional<Sheet.Entry> entry = Optional.empty();
        if (value instanceof Written.Block block) {
            return block.cells();
        } else if (value instanceof Written.Name name) {
            entry = places.at(name.address());
        } else if (value instanceof Written.Numeral numeral) {
            entry = places.at(numeral);
            entry.ifPresent(drawn -> addresses.add(numeral));
        }
        return entry.map(this::cellsAt).orElse(List.of());
    }

    private List<Written> cellsAt(Sheet.Entry entry) {
        return entry.value() instanceof Written.Block block
                ? block.cells()
                : places.runFrom(entry).stream().map(Sheet.Entry::value).toList();
    }
}
