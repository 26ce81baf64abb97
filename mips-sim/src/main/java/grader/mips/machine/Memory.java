package grader.mips.machine;

import grader.mips.image.Addresses;
import grader.mips.image.Executable;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * The data segment with its heap, and the stack. Each is an array of words that grows when it is touched, so a fresh
 * machine costs little. Every access throws a {@link Trap} for an address that is unaligned or not there.
 */
public final class Memory {
    /** MARS lets a program use this much of the data segment without asking for it. */
    private static final int ALWAYS_MAPPED = 4 << 20;

    private static final int LEAST_WORDS = 2048;
    private static final int PAGE = 4096;

    /** So far under the stack's limit, a frame was being pushed; further down, an address is just wrong. */
    private static final int STACK_GUARD = 1 << 20;

    private static final int[] UNTOUCHED = {};

    /** From {@link #dataStart} up. Compiled code reads both arrays itself. */
    int[] data = UNTOUCHED;

    /** From {@link Addresses#STACK_TOP} down. */
    int[] stack = UNTOUCHED;

    private final Executable executable;
    private final MachineLimits limits;
    private final int heapStart;
    private int heapEnd;

    /** Static data and the heap start far into the segment, and a short run would mostly be clearing what is below. */
    private int dataStart = Addresses.DATA_SEGMENT;

    Memory(Executable executable, MachineLimits limits) {
        this.executable = executable;
        this.limits = limits;
        this.heapStart = Math.max(executable.dialect().heapBase(), (executable.dataEnd() + 7) & -8);
        this.heapEnd = heapStart;
    }

    /** Writes the static data. */
    void load() {
        checkRoom(0);
        for (Executable.Chunk chunk : executable.data()) {
            for (int i = 0; i < chunk.length(); i++) {
                storeByte(chunk.address() + i, chunk.at(i));
            }
        }
    }

    /** Makes {@link #data} start at {@link Addresses#DATA_SEGMENT} from now on, as compiled code assumes. */
    void spanSegment() {
        int below = (dataStart - Addresses.DATA_SEGMENT) / 4;
        int[] whole = new int[Math.max(LEAST_WORDS, powerOfTwo(below + data.length))];
        IntBuffer.wrap(whole).put(below, data);
        data = whole;
        dataStart = Addresses.DATA_SEGMENT;
    }

    public int heapStart() {
        return heapStart;
    }

    /** The address that the next {@link #allocate} gives. */
    public int heapEnd() {
        return heapEnd;
    }

    /** What {@code sbrk} does: the address of that many bytes, rounded up to whole words. */
    public int allocate(int bytes) {
        long rounded = (Integer.toUnsignedLong(bytes) + 3) & -4;
        checkRoom(rounded);
        int block = heapEnd;
        heapEnd += (int) rounded;
        return block;
    }

    public int loadWord(int address) {
        // Rotating makes an unaligned address a huge index, so one comparison checks both.
        int index = Integer.rotateRight(address - dataStart, 2);
        if (index >= 0 && index < data.length) {
            return data[index];
        }
        index = Integer.rotateRight(Addresses.STACK_TOP - address, 2);
        return index >= 0 && index < stack.length ? stack[index] : loadElsewhere(address);
    }

    public void storeWord(int address, int value) {
        int index = Integer.rotateRight(address - dataStart, 2);
        if (index >= 0 && index < data.length) {
            data[index] = value;
            return;
        }
        index = Integer.rotateRight(Addresses.STACK_TOP - address, 2);
        if (index >= 0 && index < stack.length) {
            stack[index] = value;
        } else {
            reach(address);
            storeWord(address, value);
        }
    }

    public byte loadByte(int address) {
        return (byte) (wordAround(address) >> shiftOf(address));
    }

    public void storeByte(int address, int value) {
        storePart(address, 0xff << shiftOf(address), value << shiftOf(address));
    }

    short loadHalf(int address) {
        checkAligned(address, 2);
        return (short) (wordAround(address) >> shiftOf(address));
    }

    void storeHalf(int address, int value) {
        checkAligned(address, 2);
        storePart(address, 0xffff << shiftOf(address), value << shiftOf(address));
    }

    /** The aligned word that holds a byte. */
    int wordAround(int address) {
        try {
            return loadWord(address & -4);
        } catch (Trap trap) {
            // The student should read the address that they used.
            throw trap.kind() == Trap.Kind.BAD_ADDRESS ? Traps.unmapped(address) : trap;
        }
    }

    /** Sets the bits of {@code mask} in the aligned word that holds a byte. */
    void storePart(int address, int mask, int bits) {
        storeWord(address & -4, (wordAround(address) & ~mask) | (bits & mask));
    }

    /** The position of a byte in its word, in bits. */
    static int shiftOf(int address) {
        return (address & 3) << 3;
    }

    private int loadElsewhere(int address) {
        int inText = executable.indexOf(address);
        if (inText >= 0) {
            return executable.text().get(inText).word();
        }
        reach(address);
        return loadWord(address);
    }

    /** Grows an array to hold the address. None passes the next power of two, so what is mapped does not depend on history. */
    private void reach(int address) {
        int inData = address - Addresses.DATA_SEGMENT;
        int inStack = Addresses.STACK_TOP - (address & -4);
        boolean isData = inData >= 0 && inData < powerOfTwo(Math.max(ALWAYS_MAPPED, heapEnd - Addresses.DATA_SEGMENT));
        boolean isStack = address > 0 && inStack < limits.stackBytes() + STACK_GUARD;
        if (!isData && !isStack) {
            throw executable.indexOf(address & -4) >= 0 ? Traps.writesText(address) : Traps.unmapped(address);
        }
        checkAligned(address, 4);
        if (isData) {
            growData(address);
        } else if (inStack < limits.stackBytes()) {
            stack = Arrays.copyOf(stack, Math.min(limits.stackBytes() / 4, wordsToHold(inStack)));
        } else {
            throw Traps.stack(limits.stackBytes());
        }
    }

    private void growData(int address) {
        int pageStart = address & -PAGE;
        if (data.length == 0) {
            dataStart = pageStart;
        }
        if (address < dataStart) {
            spanSegment();
            return;
        }
        int most = Addresses.DATA_SEGMENT + 4 * wordsToHold(address - Addresses.DATA_SEGMENT) - dataStart;
        int wanted = Math.max(pageStart + PAGE - dataStart, 2 * 4 * data.length);
        data = Arrays.copyOf(data, Math.min(most, wanted) / 4);
    }

    private void checkRoom(long more) {
        long used = Math.max(0L, (long) executable.dataEnd() - Addresses.DATA) + (heapEnd - heapStart);
        if (used + more > limits.dataBytes()) {
            throw Traps.memory(limits.dataBytes());
        }
    }

    private static void checkAligned(int address, int size) {
        if ((address & (size - 1)) != 0) {
            throw Traps.unaligned(address, size);
        }
    }

    private static int wordsToHold(int offset) {
        return Math.max(LEAST_WORDS, powerOfTwo(offset / 4 + 1));
    }

    private static int powerOfTwo(int least) {
        return Integer.highestOneBit(2 * least - 1);
    }
}
