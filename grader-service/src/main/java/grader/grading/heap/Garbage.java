package grader.grading.heap;

import grader.lang.program.Heap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the student's blocks that no name reaches, but that the run did allocate. They neither earn nor cost. */
final class Garbage {
    private Garbage() {}

    static Set<Integer> excused(Pairing pairing) {
        Graph key = pairing.key();
        Graph drawn = pairing.drawn();
        Set<Integer> excused = new HashSet<>();
        Set<Integer> used = new HashSet<>(key.live());
        for (int block = 0; block < drawn.size(); block++) {
            if (pairing.keyOf(block) != Pairing.NONE || drawn.live().contains(block)) {
                continue;
            }
            for (int dead = 0; dead < key.size() && !excused.contains(block); dead++) {
                if (!used.contains(dead) && same(pairing, key.cells(dead), drawn.cells(block))) {
                    used.add(dead);
                    excused.add(block);
                }
            }
        }
        return excused;
    }

    private static boolean same(Pairing pairing, List<Heap.Cell> expected, List<Heap.Cell> cells) {
        return expected.size() == cells.size()
                && IntStream.range(0, cells.size()).allMatch(i -> same(pairing, expected.get(i), cells.get(i)));
    }

    private static boolean same(Pairing pairing, Heap.Cell expected, Heap.Cell cell) {
        if (expected instanceof Heap.Pointer dead && !pairing.key().live().contains(dead.block())) {
            return cell instanceof Heap.Pointer other && !pairing.drawn().live().contains(other.block());
        }
        return pairing.agree(expected, cell);
    }
}
