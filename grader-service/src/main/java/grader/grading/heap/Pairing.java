package grader.grading.heap;

import grader.lang.program.Heap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Says which of the student's blocks stands for which of the key's, one for one. */
final class Pairing {
    static final int NONE = -1;

    private final Graph key;
    private final Graph drawn;
    private final int[] drawnOf;
    private final int[] keyOf;

    Pairing(Graph key, Graph drawn) {
        this.key = key;
        this.drawn = drawn;
        this.drawnOf = new int[key.size()];
        this.keyOf = new int[drawn.size()];
        Arrays.fill(drawnOf, NONE);
        Arrays.fill(keyOf, NONE);
    }

    Pairing copy() {
        Pairing copy = new Pairing(key, drawn);
        key.live().forEach(block -> copy.link(block, drawnOf[block]));
        return copy;
    }

    Graph key() {
        return key;
    }

    Graph drawn() {
        return drawn;
    }

    int drawnOf(int keyBlock) {
        return drawnOf[keyBlock];
    }

    int keyOf(int drawnBlock) {
        return keyOf[drawnBlock];
    }

    /** Either may be {@link #NONE}, which leaves the other with no partner. */
    void link(int keyBlock, int drawnBlock) {
        if (keyBlock != NONE) {
            drawnOf[keyBlock] = drawnBlock;
        }
        if (drawnBlock != NONE) {
            keyOf[drawnBlock] = keyBlock;
        }
    }

    boolean agree(Heap.Cell expected, Heap.Cell cell) {
        if (expected instanceof Heap.Pointer pointer) {
            return cell instanceof Heap.Pointer other && drawnOf[pointer.block()] == other.block();
        }
        return Contents.agree(expected, cell);
    }

    /** The cells of a key's block that is paired, against its partner's. */
    Alignment align(int keyBlock) {
        return Alignment.best(key.cells(keyBlock), drawn.cells(drawnOf[keyBlock]), this::agree);
    }

    /** How many of the pointers to a key's block are drawn right. */
    int rightPointersTo(int keyBlock) {
        Heap.Cell pointer = new Heap.Pointer(keyBlock);
        long right = key.roots().stream()
                .filter(root -> root.value().equals(pointer))
                .filter(root -> drawn.valueOf(root.name())
                        .filter(value -> agree(pointer, value))
                        .isPresent())
                .count();
        for (int holder : key.live()) {
            if (drawnOf[holder] != NONE && key.cells(holder).contains(pointer)) {
                Alignment alignment = align(holder);
                right += IntStream.range(0, alignment.expectedSize())
                        .filter(i -> key.cells(holder).get(i).equals(pointer))
                        .flatMap(i -> alignment.drawnIndex(i).stream())
                        .filter(index ->
                                agree(pointer, drawn.cells(drawnOf[holder]).get(index)))
                        .count();
            }
        }
        return (int) right;
    }

    /** How many names and cells agree, first, and then how many blocks have the right size. */
    int agreement() {
        int agreeing = 0;
        int sized = 0;
        for (Heap.Root root : key.roots()) {
            agreeing += drawn.valueOf(root.name())
                            .filter(value -> agree(root.value(), value))
                            .isPresent()
                    ? 1
                    : 0;
        }
        for (int block : key.live()) {
            if (drawnOf[block] != NONE) {
                agreeing += align(block).agreeing();
                sized += key.cells(block).size() == drawn.cells(drawnOf[block]).size() ? 1 : 0;
            }
        }
        return agreeing * (key.live().size() + 1) + sized;
    }
}
