package grader.grading.heap;

import grader.lang.program.Heap;
import java.util.ArrayList;
import java.util.List;

/** Gives the key a cell for each variable whose own cell the student drew. */
final class OwnCells {
    private OwnCells() {}

    /** @param inDoubt what to take it for when the variable's value is a one-cell block too */
    static Graph add(Graph key, Graph drawn, boolean inDoubt) {
        List<List<Heap.Cell>> blocks = new ArrayList<>(key.heap().blocks());
        List<Heap.Root> roots = new ArrayList<>();
        for (Heap.Root root : key.roots()) {
            if (root.variable() && isDrawn(root, key, drawn, inDoubt)) {
                roots.add(new Heap.Root(root.name(), new Heap.Pointer(blocks.size()), false));
                blocks.add(List.of(root.value()));
            } else {
                roots.add(root);
            }
        }
        return roots.equals(key.roots()) ? key : new Graph(new Heap(roots, blocks));
    }

    private static boolean isDrawn(Heap.Root root, Graph key, Graph drawn, boolean inDoubt) {
        if (!(drawn.valueOf(root.name()).orElse(null) instanceof Heap.Pointer own)
                || drawn.cells(own.block()).size() != 1) {
            return false;
        }
        if (!(root.value() instanceof Heap.Pointer value)) {
            return true;
        }
        return drawn.cells(own.block()).get(0) instanceof Heap.Pointer
                && (inDoubt || key.cells(value.block()).size() > 1);
    }
}
