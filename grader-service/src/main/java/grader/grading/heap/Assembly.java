package grader.grading.heap;

import grader.lang.program.Datum;
import grader.lang.program.Heap;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the student's heap from the entries of their answer. */
final class Assembly {
    private static final int MOST_BLOCKS = 100;
    private static final int MOST_CELLS = 400;
    private static final Text TOO_LARGE =
            new Text("the drawing has more than {0} blocks or {1} cells", "le dessin a plus de {0} blocs ou {1} cases");

    private final Places places;
    private final Reading reading;
    private final List<List<Written>> blocks = new ArrayList<>();
    private final List<Drawing.Origin> origins = new ArrayList<>();
    private final IdentityHashMap<Written.Block, Integer> drawnInPlace = new IdentityHashMap<>();
    private final Map<Address, Integer> bases = new HashMap<>();

    private Assembly(Places places, Reading reading) {
        this.places = places;
        this.reading = reading;
    }

    static Drawing of(Places places, Graph key, boolean ownCells) {
        return new Assembly(places, new Reading(places, key, ownCells)).build(key);
    }

    /** Refuses an answer that is far larger than any key, before any work that grows with its square. */
    static void checkSize(Sheet sheet) {
        List<Written> all = withParts(sheet.entries().values());
        if (all.size() > MOST_CELLS
                || all.stream().filter(Written.Block.class::isInstance).count() > MOST_BLOCKS) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, TOO_LARGE.with(MOST_BLOCKS, MOST_CELLS));
        }
    }

    private static List<Written> withParts(Collection<Sheet.Entry> entries) {
        List<Written> all =
                new ArrayList<>(entries.stream().map(Sheet.Entry::value).toList());
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof Written.Block block) {
                all.addAll(block.cells());
            }
        }
        return all;
    }

    private Drawing build(Graph key) {
        Map<String, Sheet.Entry> named = new LinkedHashMap<>();
        key.roots().forEach(root -> places.ofName(root.name()).ifPresent(entry -> named.put(root.name(), entry)));
        List<Sheet.Entry> entries =
                Stream.concat(named.values().stream(), places.memory().stream()).toList();
        for (Sheet.Entry entry : places.memory()) {
            if (entry.value() instanceof Written.Block block) {
                bases.put(entry.address(), blocks.size());
                drawnInPlace.put(block, add(entry.label(), entry.line(), block.cells()));
            }
        }
        List<Written> all = withParts(entries);
        all.addAll(reading.closureParts());
        joinCells(all, key.hasRows());
        for (Written written : all) {
            if (written instanceof Written.Block block) {
                drawnInPlace.computeIfAbsent(
                        block, unnamed -> add("", block.at().line(), block.cells()));
            }
        }
        List<Heap.Root> roots = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        named.forEach((name, entry) -> {
            roots.add(new Heap.Root(name, cellOf(entry.value()), false));
            lines.put(name, entry.line());
        });
        List<List<Heap.Cell>> cells = blocks.stream()
                .map(block -> block.stream().map(this::cellOf).toList())
                .toList();
        return new Drawing(new Graph(new Heap(roots, cells)), origins, lines, reading.addresses());
    }

    /** A block starts at each cell that is pointed to or follows no other, and takes the cells up to the next such. */
    private void joinCells(List<Written> all, boolean joins) {
        Set<Address> pointedTo = all.stream()
                .flatMap(written -> target(written).stream())
                .map(Sheet.Entry::address)
                .collect(Collectors.toSet());
        Map<Sheet.Entry, List<Sheet.Entry>> runs = new LinkedHashMap<>();
        for (Sheet.Entry entry : places.memory()) {
            if (!(entry.value() instanceof Written.Block)) {
                Stream<Sheet.Entry> following =
                        joins ? places.runFrom(entry).stream().skip(1) : Stream.empty();
                runs.put(
                        entry,
                        following
                                .takeWhile(cell -> !pointedTo.contains(cell.address()))
                                .toList());
            }
        }
        Set<Sheet.Entry> inner = runs.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        runs.forEach((first, following) -> {
            if (!inner.contains(first)) {
                List<Written> cells = Stream.concat(Stream.of(first), following.stream())
                        .map(Sheet.Entry::value)
                        .toList();
                bases.put(first.address(), add(first.label(), first.line(), cells));
            }
        });
    }

    private int add(String label, int line, List<Written> cells) {
        blocks.add(reading.cells(cells));
        origins.add(new Drawing.Origin(label, line));
        return blocks.size() - 1;
    }

    private Optional<Sheet.Entry> target(Written written) {
        if (written instanceof Written.Numeral numeral && reading.addresses().contains(numeral)) {
            return places.at(numeral);
        }
        return written instanceof Written.Name name ? places.at(name.address()) : Optional.empty();
    }

    private Heap.Cell cellOf(Written written) {
        Written value = reading.value(places.behind(written));
        Optional<Integer> block = value instanceof Written.Block inPlace
                ? Optional.ofNullable(drawnInPlace.get(inPlace))
                : target(value).map(entry -> bases.get(entry.address()));
        if (block.isPresent()) {
            return new Heap.Pointer(block.get());
        }
        if (value instanceof Written.Numeral numeral) {
            return new Heap.Plain(new Datum.Int(numeral.value()));
        }
        if (value instanceof Written.Name name) {
            return new Heap.Plain(new Datum.Word(name.address().show()));
        }
        if (value instanceof Written.Code code) {
            return new Heap.Plain(new Datum.Word(code.text()));
        }
        return new Heap.Plain(((Written.Content) value).datum());
    }
}
