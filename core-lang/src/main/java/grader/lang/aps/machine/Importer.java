package grader.lang.aps.machine;

import grader.lang.aps.syntax.Type;
import grader.lang.program.Datum;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts values from outside into memory, keeping the sharing that they do not contradict. */
final class Importer {
    /** For each block that was met, the block that stands for it under each content that it was given. */
    private final Map<Block, Map<Datum, Block>> versions = new HashMap<>();

    /** What those blocks held when they were first met. */
    private final Map<Block, @Nullable Object[]> before = new HashMap<>();

    /** Whether a cell or a parameter of this type can be given this. */
    static boolean suits(Datum datum, Type type) {
        if (type instanceof Type.Ref ref) {
            return datum instanceof Datum.Reference reference && suitsCell(reference.content(), ref.content());
        } else if (type instanceof Type.Vec vec) {
            return datum instanceof Datum.Sequence sequence
                    && !sequence.items().isEmpty()
                    && sequence.items().stream().allMatch(item -> suitsCell(item, vec.element()));
        }
        return (type == Type.Base.INT && datum instanceof Datum.Int)
                || (type == Type.Base.BOOL && datum instanceof Datum.Bool);
    }

    static boolean suitsCell(Datum datum, Type type) {
        return datum instanceof Datum.Unset || suits(datum, type);
    }

    /** The value to put in the place of {@code old}, for a datum that suits it. */
    @Nullable
    Object value(Datum datum, @Nullable Object old) {
        if (datum instanceof Datum.Int integer) {
            return Integers.of(integer.value());
        } else if (datum instanceof Datum.Bool truth) {
            return truth.value();
        } else if (datum instanceof Datum.Reference reference) {
            Address address = Address.fresh();
            address.store(value(reference.content(), null));
            return address;
        } else if (datum instanceof Datum.Sequence sequence) {
            return vector(
                    sequence,
                    old instanceof Block block
                            ? block
                            : new Block(sequence.items().size()));
        }
        return null;
    }

    /** The first content is written in place, where closures see it too; any other gets a block of its own. */
    private Block vector(Datum.Sequence content, Block old) {
        Map<Datum, Block> known = versions.computeIfAbsent(old, block -> new HashMap<>());
        Block version = known.get(content);
        if (version != null) {
            return version;
        }
        @Nullable Object[] held = before.computeIfAbsent(old, block -> block.cells.clone());
        int length = content.items().size();
        version = known.isEmpty() && length == held.length ? old : new Block(length);
        known.put(content, version);
        for (int i = 0; i < length; i++) {
            version.cells[i] = value(content.items().get(i), i < held.length ? held[i] : null);
        }
        return version;
    }
}
