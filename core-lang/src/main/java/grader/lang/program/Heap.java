package grader.lang.program;

import java.util.List;
import java.util.Set;

/**
 * A picture of memory: the blocks that some names reach, with their sharing and their cycles.
 *
 * @param roots in the order of their definition
 * @param blocks the cells of each block, in the order of their addresses. A picture may leave out those that no name
 *     reaches.
 */
public record Heap(List<Root> roots, List<List<Cell>> blocks) {
    /** The address of some code, which a picture may call anything. */
    public static final Datum CODE = new Datum.Word("code");

    public Heap {
        roots = List.copyOf(roots);
        blocks = blocks.stream().map(List::copyOf).toList();
    }

    /**
     * A name and its value.
     *
     * @param variable whether the value lies in a cell of its own, which a picture may draw or leave out
     */
    public record Root(String name, Cell value, boolean variable) {}

    /** What one cell holds. */
    public sealed interface Cell {}

    /** A number, a boolean, a word, or nothing yet. */
    public record Plain(Datum content) implements Cell {}

    /** A tag that the course does not fix, so that any will do but those that are {@code taken}. */
    public record FreeTag(Datum usual, Set<Datum> taken) implements Cell {}

    /** The base of the block that has this index. */
    public record Pointer(int block) implements Cell {}
}
