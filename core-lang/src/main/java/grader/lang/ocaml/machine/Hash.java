package grader.lang.ocaml.machine;

import java.util.ArrayList;
import java.util.List;

/** {@code Hashtbl.hash}, number for number, since it fixes the order in which a table is walked. It is MurmurHash3. */
final class Hash {
    private static final int MEANINGFUL = 10;
    private static final int VISITED = 100;
    private static final int SIZE_SHIFT = 10;

    private final Machine machine;
    private final List<Data> queue = new ArrayList<>();
    private int meaningful;
    private int hash;

    private Hash(Machine machine) {
        this.machine = machine;
    }

    static int of(Data value, Machine machine) {
        Hash walk = new Hash(machine);
        walk.queue.add(value);
        for (int next = 0; next < walk.queue.size() && walk.meaningful < MEANINGFUL; next++) {
            walk.add(walk.queue.get(next));
        }
        machine.spend(walk.queue.size());
        return walk.finished();
    }

    private void add(Data value) {
        if (value instanceof Block block) {
            addBlock(block);
            return;
        }
        meaningful++;
        if (value instanceof Int number) {
            long tagged = (number.value << 1) | 1;
            mix((int) ((tagged >> 32) ^ (tagged >> 63) ^ tagged));
        } else if (value instanceof Real real) {
            long bits = Double.isNaN(real.value) ? 0x7FF0_0000_0000_0001L : Double.doubleToLongBits(real.value + 0.0);
            mix((int) bits);
            mix((int) (bits >>> 32));
        } else if (value instanceof Str string) {
            addBytes(string.bytes);
        } else if (value instanceof Exn exception) {
            mix(exception.constructor.name().hashCode());
        }
    }

    private void addBlock(Block block) {
        List<Data> start = block.fields().subList(0, Math.min(block.fields.length, VISITED));
        if (block.flat && start.stream().allMatch(Real.class::isInstance)) {
            start.subList(0, Math.min(start.size(), MEANINGFUL - meaningful)).forEach(this::add);
        } else {
            mix((block.fields.length << SIZE_SHIFT) | block.tag);
            queue.addAll(start.subList(0, Math.min(start.size(), VISITED - queue.size())));
        }
    }

    private void addBytes(byte[] bytes) {
        machine.spend(bytes.length / Long.BYTES);
        for (int start = 0; start < bytes.length; start += Integer.BYTES) {
            int word = 0;
            for (int i = Math.min(start + Integer.BYTES, bytes.length) - 1; i >= start; i--) {
                word = (word << Byte.SIZE) | (bytes[i] & 0xFF);
            }
            mix(word);
        }
        hash ^= bytes.length;
    }

    private void mix(int word) {
        hash ^= Integer.rotateLeft(word * 0xcc9e2d51, 15) * 0x1b873593;
        hash = (Integer.rotateLeft(hash, 13) * 5) + 0xe6546b64;
    }

    private int finished() {
        int mixed = (hash ^ (hash >>> 16)) * 0x85ebca6b;
        mixed = (mixed ^ (mixed >>> 13)) * 0xc2b2ae35;
        return (mixed ^ (mixed >>> 16)) & 0x3FFF_FFFF;
    }
}
