package grader.lang.aps.machine;

import grader.lang.program.Datum;
import grader.lang.program.Heap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows the machine's values to the outside. All that one exporter makes must fit in memory together. */
final class Exporter {
    private static final int CELLS_PER_DATUM = 3;

    private final Machine machine;
    private long cells;

    Exporter(Machine machine) {
        this.machine = machine;
    }

    /** Types rule out cycles and bound the depth, but a shared vector is written each time that it is met. */
    Datum datum(@Nullable Object value) {
        pay(value instanceof BigInteger integer ? Memory.cellsOf(integer) : CELLS_PER_DATUM);
        if (value == null) {
            return Datum.UNSET;
        } else if (value instanceof Block block) {
            List<Datum> items = new ArrayList<>();
            for (Object cell : block.cells) {
                items.add(datum(cell));
            }
            return new Datum.Sequence(items);
        } else if (value instanceof Address address) {
            return new Datum.Reference(datum(address.content()));
        } else if (value instanceof Boolean truth) {
            return new Datum.Bool(truth);
        } else if (value instanceof Closure) {
            return Datum.FUNCTION;
        }
        return value instanceof Datum datum ? datum : new Datum.Int(Integers.big(value));
    }

    /** The blocks that the names reach, each with its length in its first cell. */
    Heap heap(Visible names) {
        List<Block> met = new ArrayList<>();
        Map<Block, Integer> numbers = new HashMap<>();
        List<Heap.Root> roots = new ArrayList<>();
        for (Visible.Place place : names.data(machine)) {
            roots.add(new Heap.Root(place.name(), cell(place.content(machine), met, numbers), place.isVariable()));
        }
        List<List<Heap.Cell>> blocks = new ArrayList<>();
        while (blocks.size() < met.size()) {
            Block block = met.get(blocks.size());
            List<Heap.Cell> row = new ArrayList<>();
            row.add(cell((long) block.cells.length, met, numbers));
            for (Object value : block.cells) {
                row.add(cell(value, met, numbers));
            }
            blocks.add(row);
        }
        return new Heap(roots, blocks);
    }

    private Heap.Cell cell(@Nullable Object value, List<Block> met, Map<Block, Integer> numbers) {
        if (!(value instanceof Block block)) {
            return new Heap.Plain(datum(value));
        }
        pay(CELLS_PER_DATUM);
        if (numbers.putIfAbsent(block, met.size()) == null) {
            met.add(block);
        }
        return new Heap.Pointer(Objects.requireNonNull(numbers.get(block)));
    }

    private void pay(long size) {
        machine.spend(size / CELLS_PER_DATUM);
        cells += size;
        machine.budget().allocate(cells, machine.position());
        machine.budget().release(cells);
    }
}
