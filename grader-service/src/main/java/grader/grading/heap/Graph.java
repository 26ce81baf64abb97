package grader.grading.heap;

import grader.lang.program.Datum;
import grader.lang.program.Heap;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A heap, and what its pointers lead to. */
final class Graph {
    private final Heap heap;
    private final Map<String, Heap.Cell> values = new LinkedHashMap<>();
    private final Set<Integer> live;
    private final int[] pointersTo;

    Graph(Heap heap) {
        this.heap = heap;
        heap.roots().forEach(root -> values.put(root.name(), root.value()));
        this.live = reachedFrom(values.values());
        this.pointersTo = new int[heap.blocks().size()];
        targets(values.values()).forEach(block -> pointersTo[block]++);
        live.forEach(holder -> targets(cells(holder)).forEach(block -> pointersTo[block]++));
    }

    static List<Integer> targets(Collection<Heap.Cell> cells) {
        return cells.stream()
                .filter(Heap.Pointer.class::isInstance)
                .map(cell -> ((Heap.Pointer) cell).block())
                .toList();
    }

    Heap heap() {
        return heap;
    }

    List<Heap.Root> roots() {
        return heap.roots();
    }

    Optional<Heap.Cell> valueOf(String name) {
        return Optional.ofNullable(values.get(name));
    }

    int size() {
        return heap.blocks().size();
    }

    List<Heap.Cell> cells(int block) {
        return heap.blocks().get(block);
    }

    /** The blocks that the names reach, the nearest first. */
    Set<Integer> live() {
        return live;
    }

    int liveCells() {
        return live.stream().mapToInt(block -> cells(block).size()).sum();
    }

    /** Whether it is a closure that starts with its function, and not with a tag. */
    boolean isFunction(int block) {
        return cells(block).indexOf(new Heap.Plain(Datum.FUNCTION)) == 0;
    }

    /** Whether cells at consecutive addresses may form a block. They do not in a world of references. */
    boolean hasRows() {
        return live.stream().anyMatch(block -> cells(block).size() > 1 && !isFunction(block));
    }

    boolean isShared(int block) {
        return pointersTo[block] > 1;
    }

    /** Whether one pointer or more lead from a block to another. */
    boolean leads(int from, int to) {
        return reachedFrom(cells(from)).contains(to);
    }

    private Set<Integer> reachedFrom(Collection<Heap.Cell> cells) {
        Set<Integer> reached = new LinkedHashSet<>();
        Deque<Integer> pending = new ArrayDeque<>(targets(cells));
        while (!pending.isEmpty()) {
            int block = pending.remove();
            if (reached.add(block)) {
                pending.addAll(targets(cells(block)));
            }
        }
        return reached;
    }
}
