package grader.grading.heap;

import grader.lang.program.Heap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Looks for the pairing that is kindest to the student. Following pointers from the names finds the isomorphism when
 * there is one. Otherwise that pairing, and one made by content, are improved by exchanges.
 */
final class PairingSearch {
    private static final int MOST_ROUNDS = 4;

    private record Candidate(int keyBlock, int drawnBlock, int likeness) {}

    private PairingSearch() {}

    static Pairing byPointers(Graph key, Graph drawn) {
        Pairing pairing = new Pairing(key, drawn);
        Deque<Integer> pending = new ArrayDeque<>();
        for (Heap.Root root : key.roots()) {
            drawn.valueOf(root.name()).ifPresent(value -> follow(pairing, root.value(), value, pending));
        }
        return spread(pairing, pending);
    }

    /** Pairs what the pending blocks point to, and so on. */
    private static Pairing spread(Pairing pairing, Deque<Integer> pending) {
        while (!pending.isEmpty()) {
            int block = pending.remove();
            List<Heap.Cell> expected = pairing.key().cells(block);
            List<Heap.Cell> cells = pairing.drawn().cells(pairing.drawnOf(block));
            Alignment alignment = Alignment.best(expected, cells, PairingSearch::lookAlike);
            for (int i = 0; i < expected.size(); i++) {
                Heap.Cell wanted = expected.get(i);
                alignment.drawnIndex(i).ifPresent(index -> follow(pairing, wanted, cells.get(index), pending));
            }
        }
        return pairing;
    }

    static Pairing best(Graph key, Graph drawn) {
        Pairing first = improved(reattached(byPointers(key, drawn)));
        Pairing second = improved(byContent(key, drawn));
        return second.agreement() > first.agreement() ? second : first;
    }

    /** Whether two cells agree, wherever pointers lead. */
    static boolean lookAlike(Heap.Cell expected, Heap.Cell drawn) {
        return expected instanceof Heap.Pointer ? drawn instanceof Heap.Pointer : Contents.agree(expected, drawn);
    }

    private static void follow(Pairing pairing, Heap.Cell expected, Heap.Cell cell, Deque<Integer> pending) {
        if (expected instanceof Heap.Pointer wanted
                && cell instanceof Heap.Pointer given
                && pairing.drawnOf(wanted.block()) == Pairing.NONE
                && pairing.keyOf(given.block()) == Pairing.NONE) {
            pairing.link(wanted.block(), given.block());
            pending.add(wanted.block());
        }
    }

    /** Finds the parts that a wrong pointer cut off, by trying each free block as the start of one. */
    private static Pairing reattached(Pairing start) {
        Pairing best = start;
        for (int block : start.key().live()) {
            Pairing before = best;
            for (int other = 0; other < start.drawn().size() && before.drawnOf(block) == Pairing.NONE; other++) {
                if (before.keyOf(other) == Pairing.NONE) {
                    Pairing tried = before.copy();
                    tried.link(block, other);
                    spread(tried, new ArrayDeque<>(List.of(block)));
                    best = tried.agreement() > best.agreement() ? tried : best;
                }
            }
        }
        return best;
    }

    private static Pairing byContent(Graph key, Graph drawn) {
        List<Candidate> candidates = new ArrayList<>();
        for (int block : key.live()) {
            for (int other = 0; other < drawn.size(); other++) {
                Alignment alignment = Alignment.best(key.cells(block), drawn.cells(other), PairingSearch::lookAlike);
                int differing = Math.max(alignment.expectedSize(), alignment.drawnSize()) - alignment.agreeing();
                if (alignment.agreeing() > 0) {
                    candidates.add(new Candidate(block, other, alignment.agreeing() - 2 * differing));
                }
            }
        }
        candidates.sort(Comparator.comparingInt(Candidate::likeness).reversed());
        Pairing pairing = new Pairing(key, drawn);
        for (Candidate candidate : candidates) {
            if (pairing.drawnOf(candidate.keyBlock()) == Pairing.NONE
                    && pairing.keyOf(candidate.drawnBlock()) == Pairing.NONE) {
                pairing.link(candidate.keyBlock(), candidate.drawnBlock());
            }
        }
        return pairing;
    }

    private static Pairing improved(Pairing pairing) {
        int best = pairing.agreement();
        int before = -1;
        for (int round = 0; round < MOST_ROUNDS && best > before; round++) {
            before = best;
            for (int block : pairing.key().live()) {
                for (int other = 0; other < pairing.drawn().size(); other++) {
                    best = tryPair(pairing, block, other, best);
                }
            }
        }
        return pairing;
    }

    private static int tryPair(Pairing pairing, int keyBlock, int drawnBlock, int best) {
        int formerDrawn = pairing.drawnOf(keyBlock);
        int formerKey = pairing.keyOf(drawnBlock);
        pairing.link(formerKey, formerDrawn);
        pairing.link(keyBlock, drawnBlock);
        int agreement = pairing.agreement();
        if (agreement <= best) {
            pairing.link(keyBlock, formerDrawn);
            pairing.link(formerKey, drawnBlock);
        }
        return Math.max(best, agreement);
    }
}
