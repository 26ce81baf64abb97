package grader.grading.heap;

import grader.lang.program.Datum;
import grader.lang.program.Heap;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Settles what can be read in two ways, as a reader of a paper does: from what belongs at that place.
 *
 * <p>A bare number is an address where a pointer belongs and something is drawn at that number. The feedback lists such
 * numbers, so the choice is never silent. A function's text is its whole closure where one belongs.
 */
final class Reading {
    private record Visit(Heap.Cell expected, Written written) {}

    /** Writing one closure's text twice does not copy it. */
    private record Closure(String text, int keyBlock) {}

    private final Places places;
    private final Graph key;
    private final Set<Written.Numeral> addresses = new LinkedHashSet<>();
    private final Map<Closure, Written.Block> closures = new LinkedHashMap<>();
    private final Map<Written, Written.Block> asPointer = new HashMap<>();
    private final Map<Written, Written.Block> asBlock = new HashMap<>();
    private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Visit> pending = new ArrayDeque<>();

    /** @param ownCells whether to take it that variables point to cells of their own */
    Reading(Places places, Graph key, boolean ownCells) {
        this.places = places;
        this.key = key;
        for (Heap.Root root : key.roots()) {
            places.ofName(root.name()).ifPresent(entry -> start(root, entry.value(), ownCells));
        }
        while (!pending.isEmpty()) {
            visit(pending.remove());
        }
    }

    /** The bare numbers that are addresses. */
    Set<Written.Numeral> addresses() {
        return addresses;
    }

    /** The blocks and the cells that functions' texts stand for. */
    List<Written> closureParts() {
        Stream<Written> cells = Stream.concat(closures.values().stream(), asBlock.values().stream())
                .flatMap(closure -> closure.cells().stream());
        return Stream.concat(closures.values().stream(), cells).toList();
    }

    /** A block in place for a function's text that stands for a pointer to its closure, or else the same. */
    Written value(Written written) {
        Written.Block closure = written instanceof Written.Code ? asPointer.get(written) : null;
        return closure == null ? written : closure;
    }

    /** A closure's cells for a block that holds only a function's text, or else the same. */
    List<Written> cells(List<Written> cells) {
        boolean isText = cells.size() == 1 && cells.get(0) instanceof Written.Code;
        Written.Block closure = isText ? asBlock.get(cells.get(0)) : null;
        return closure == null ? cells : closure.cells();
    }

    private void start(Heap.Root root, Written written, boolean ownCells) {
        List<Written> cell = ownCells && root.variable() ? follow(written) : List.of();
        pending.add(new Visit(root.value(), cell.isEmpty() ? written : cell.get(0)));
    }

    /** The first way that leads to a cell settles how it is read. */
    private void visit(Visit visit) {
        if (visited.add(visit.written()) && visit.expected() instanceof Heap.Pointer pointer) {
            List<Heap.Cell> expected = key.cells(pointer.block());
            List<Written> written = key.isFunction(pointer.block())
                    ? followToClosure(visit.written(), pointer.block())
                    : follow(visit.written());
            int leftOut = written.size() == expected.size() - 1 ? 1 : 0;
            for (int i = leftOut; i < Math.min(expected.size(), written.size() + leftOut); i++) {
                pending.add(new Visit(expected.get(i), written.get(i - leftOut)));
            }
        }
    }

    private List<Written> followToClosure(Written written, int keyBlock) {
        if (places.behind(written) instanceof Written.Code code) {
            Written.Block closure =
                    closures.computeIfAbsent(new Closure(code.text(), keyBlock), unmet -> closureOf(code));
            return asPointer.computeIfAbsent(code, unmet -> closure).cells();
        }
        List<Written> cells = follow(written);
        if (cells.size() == 1 && cells.get(0) instanceof Written.Code code) {
            return asBlock.computeIfAbsent(code, unmet -> closureOf(code)).cells();
        }
        return cells;
    }

    private Written.Block closureOf(Written.Code code) {
        Stream<Written> text = Stream.of(new Written.Content(new Datum.Word(code.text())));
        Stream<Written> captured =
                code.mentions().stream().filter(places::knows).map(Written.Name::new);
        return new Written.Block(Stream.concat(text, captured).toList(), code.at());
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
        if (entry.value() instanceof Written.Block block) {
            return block.cells();
        }
        return key.hasRows()
                ? places.runFrom(entry).stream().map(Sheet.Entry::value).toList()
                : List.of(entry.value());
    }
}
