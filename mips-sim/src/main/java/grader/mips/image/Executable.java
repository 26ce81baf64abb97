package grader.mips.image;

import grader.mips.isa.Instruction;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An assembled program. Immutable.
 *
 * @param text the instructions, from the dialect's {@link Dialect#textBase() text base} on
 * @param origins one for each instruction; those of one pseudo-instruction share theirs
 * @param data what is not zero at the start
 * @param dataEnd the address after the last byte of static data
 * @param labels for each unit by its name, the address of each label that it defines
 */
public record Executable(
        Dialect dialect,
        List<Instruction> text,
        List<Origin> origins,
        List<Chunk> data,
        int dataEnd,
        int entry,
        Map<String, Map<String, Integer>> labels) {
    /** Bytes at an address of the data segment. */
    public static final class Chunk {
        private final int address;
        private final byte[] bytes;

        public Chunk(int address, byte[] bytes) {
            this.address = address;
            this.bytes = bytes.clone();
        }

        public int address() {
            return address;
        }

        public int length() {
            return bytes.length;
        }

        public byte[] bytes() {
            return bytes.clone();
        }

        public byte at(int index) {
            return bytes[index];
        }
    }

    public Executable {
        text = List.copyOf(text);
        origins = List.copyOf(origins);
        data = List.copyOf(data);
        labels = Map.copyOf(labels);
    }

    public int addressOf(int index) {
        return dialect.textBase() + 4 * index;
    }

    /** The index in {@link #text} of the instruction at an address, or -1 when there is none. */
    public int indexOf(int address) {
        int index = Integer.rotateRight(address - dialect.textBase(), 2);
        return index >= 0 && index < text.size() ? index : -1;
    }

    public Optional<Origin> originOf(int address) {
        return indexOf(address) < 0 ? Optional.empty() : Optional.of(origins.get(indexOf(address)));
    }
}
