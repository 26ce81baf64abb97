package grader.grading.heap;

import grader.lang.program.Heap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a heap as a student would. */
final class HeapWriter {
    private HeapWriter() {}

    static String write(Graph graph) {
        Map<Integer, String> labels = new HashMap<>();
        for (int block : graph.live()) {
            String label = "b" + (labels.size() + 1);
            labels.put(block, graph.valueOf(label).isPresent() ? "@" + (labels.size() + 1) : label);
        }
        Function<Heap.Cell, String> show = cell -> cell instanceof Heap.Pointer pointer
                ? Objects.requireNonNull(labels.get(pointer.block()))
                : Contents.show(cell);
        StringBuilder text = new StringBuilder();
        for (Heap.Root root : graph.roots()) {
            String link = root.value() instanceof Heap.Pointer ? " -> " : " = ";
            text.append(root.name())
                    .append(link)
                    .append(show.apply(root.value()))
                    .append('\n');
        }
        for (int block : graph.live()) {
            String cells = graph.cells(block).stream().map(show).collect(Collectors.joining(" | "));
            text.append(labels.get(block)).append(": [").append(cells).append("]\n");
        }
        return text.toString();
    }
}
