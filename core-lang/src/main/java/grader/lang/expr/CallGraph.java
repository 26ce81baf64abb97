package grader.lang.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which functions call which, by their indices. */
final class CallGraph {
    private final List<List<Integer>> callers;

    CallGraph(int functions) {
        this.callers =
                Stream.<List<Integer>>generate(ArrayList::new).limit(functions).toList();
    }

    void add(int caller, int callee) {
        callers.get(callee).add(caller);
    }

    /** For each function, the greatest weight among those that it reaches, itself included. */
    int[] greatestReached(IntUnaryOperator weight) {
        int[] weights = IntStream.range(0, callers.size()).map(weight).toArray();
        List<Integer> heaviestFirst = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingInt(function -> -weights[function]))
                .toList();
        int[] greatest = new int[weights.length];
        BitSet settled = new BitSet();
        for (int source : heaviestFirst) {
            Deque<Integer> waiting = new ArrayDeque<>(List.of(source));
            while (!waiting.isEmpty()) {
                int function = waiting.pop();
                if (!settled.get(function)) {
                    settled.set(function);
                    greatest[function] = weights[source];
                    waiting.addAll(callers.get(function));
                }
            }
        }
        return greatest;
    }
}
