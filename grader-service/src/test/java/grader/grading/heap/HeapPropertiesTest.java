package grader.grading.heap;

import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.kind.Mark;
import grader.lang.program.Datum;
import grader.lang.program.Heap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random graphs, with sharing, cycles and many equal blocks. */
class HeapPropertiesTest {
    private static final int ROUNDS = 300;

    private final Random random = new Random(15);

    @Test
    void renamingAndReorderingKeepFullMarks() {
        for (int round = 0; round < ROUNDS; round++) {
            Graph key = randomGraph();
            String answer = disguised(key);
            assertThat(share(key, answer)).as(answer).isEqualTo(1);
        }
    }

    @Test
    void oneChangeLosesSomeMarks() {
        for (int round = 0; round < 3 * ROUNDS; round++) {
            Graph key = randomGraph();
            Graph changed = changed(key);
            // The writer numbers blocks in the order that names reach them, so equal texts mean isomorphic graphs.
            boolean same = HeapWriter.write(changed).equals(HeapWriter.write(key));
            String answer = disguised(changed);
            assertThat(share(key, answer) == 1)
                    .as(HeapWriter.write(key) + "\n" + answer)
                    .isEqualTo(same);
        }
    }

    @Test
    void aMisspeltNameLeavesCreditForTheBlocks() {
        for (int round = 0; round < ROUNDS; round++) {
            Graph key = randomGraph();
            String answer = disguised(key).replace("x -> ", "x -> lost");
            assertThat(share(key, answer)).as(answer).isBetween(0.5, 0.999);
        }
    }

    @Test
    void paddingNeverHelpsAWrongContent() {
        for (int round = 0; round < ROUNDS; round++) {
            Graph key = randomGraph();
            String answer = disguised(key).replaceFirst("\\[\\d", "[9");
            String padded = answer + "\np: [0 | 1]\nq: [1 | 0]\nr: [1]\ns: [0]";
            assertThat(share(key, padded)).as(padded).isLessThanOrEqualTo(share(key, answer));
        }
    }

    private static double share(Graph key, String answer) {
        List<Mark> marks = new HeapQuestion(List.of(key)).mark(answer);
        return (double) marks.stream().mapToInt(Mark::earned).sum()
                / marks.stream().mapToInt(Mark::weight).sum();
    }

    /** Each block points to the next, so that all are reached. */
    private Graph randomGraph() {
        int size = 3 + random.nextInt(5);
        List<List<Heap.Cell>> blocks = new ArrayList<>();
        for (int block = 0; block < size; block++) {
            List<Heap.Cell> cells = new ArrayList<>(List.of(number()));
            IntStream.range(0, random.nextInt(3)).forEach(i -> cells.add(randomCell(size)));
            cells.add(block + 1 < size ? new Heap.Pointer(block + 1) : randomCell(size));
            blocks.add(cells);
        }
        List<Heap.Root> roots =
                List.of(new Heap.Root("x", new Heap.Pointer(0), false), new Heap.Root("y", randomCell(size), false));
        return new Graph(new Heap(roots, blocks));
    }

    private Heap.Cell number() {
        return new Heap.Plain(Datum.of(random.nextInt(2)));
    }

    private Heap.Cell randomCell(int size) {
        return random.nextBoolean() ? number() : new Heap.Pointer(random.nextInt(size));
    }

    private Graph changed(Graph key) {
        List<List<Heap.Cell>> blocks = new ArrayList<>(key.heap().blocks());
        int block = random.nextInt(blocks.size());
        List<Heap.Cell> cells = new ArrayList<>(blocks.get(block));
        int index = random.nextInt(cells.size());
        switch (random.nextInt(4)) {
            case 0 -> cells.remove(index);
            case 1 -> cells.add(index, randomCell(key.size()));
            case 2 -> cells.set(index, randomCell(key.size()));
            default -> {
                blocks.add(
                        cells.get(index) instanceof Heap.Pointer shared
                                ? blocks.get(shared.block())
                                : List.of(number()));
                cells.set(index, new Heap.Pointer(key.size()));
            }
        }
        blocks.set(block, cells);
        return new Graph(new Heap(key.roots(), blocks));
    }

    private String disguised(Graph graph) {
        List<Integer> addresses = new ArrayList<>(IntStream.range(0, 20).boxed().toList());
        Collections.shuffle(addresses, random);
        String prefix = List.of("c_", "B", "r").get(random.nextInt(3));
        String renamed = Pattern.compile("b(\\d+)")
                .matcher(HeapWriter.write(graph))
                .replaceAll(label -> prefix + addresses.get(Integer.parseInt(label.group(1))));
        List<String> lines =
                new ArrayList<>(renamed.replace(" | ", List.of("|", ", ", " ").get(random.nextInt(3)))
                        .lines()
                        .toList());
        Collections.shuffle(lines, random);
        return String.join("\n", lines);
    }
}
