package grader.mips.assembler;

import grader.mips.image.Addresses;
import grader.mips.image.Executable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The static data of all units. Only pages that hold something other than zero take memory. */
final class DataSegment {
    /** How much of the segment is taken, between two units. */
    record Fill(int end, int nextExtern, long reserved) {
        static final Fill EMPTY = new Fill(Addresses.DATA, Addresses.DATA_SEGMENT, 0);
    }

    private static final int PAGE = 1024;
    private static final int HIGHEST = Addresses.DATA + Limit.DATA.most();

    private final SortedMap<Integer, byte[]> pages = new TreeMap<>();
    private int next;
    private int nextExtern;
    private int end;

    /** Counted apart from {@link #end}, because {@code .data} with an address can go over the same bytes again. */
    private long reserved;

    /** Where the data of earlier units end, or 0 when they have none. */
    private int earlierEnd;

    DataSegment(Fill start) {
        skipTo(start);
    }

    Fill fill() {
        return new Fill(end, nextExtern, reserved);
    }

    /** Adds the data of a segment that started at this one's {@link #fill}. */
    void append(List<Executable.Chunk> chunks, Fill after) {
        for (Executable.Chunk chunk : chunks) {
            write(chunk.address(), chunk.bytes());
        }
        skipTo(after);
    }

    int address() {
        return next;
    }

    int end() {
        return end;
    }

    void startUnit() {
        end = (end + Long.BYTES - 1) & -Long.BYTES;
        next = end;
        earlierEnd = reserved == 0 ? 0 : end;
    }

    /** Goes on at an address, unless that could overwrite the data of another unit. */
    void moveTo(int address, Token at) {
        if (address < Addresses.DATA_SEGMENT || address > HIGHEST) {
            throw Mistakes.badPlace(at, address, Addresses.DATA_SEGMENT, HIGHEST);
        }
        if (address >= earlierEnd) {
            next = address;
        }
    }

    void align(int boundary, Token at) {
        reserve(-next & (boundary - 1), at);
    }

    /** The address of that many fresh bytes. */
    int reserve(long bytes, Token at) {
        reserved += bytes;
        Limit.DATA.check(Math.max(reserved, next + bytes - Addresses.DATA), at);
        int start = next;
        next += (int) bytes;
        end = Math.max(end, next);
        return start;
    }

    /** As {@link #reserve}, but below the other data, where {@code $gp} reaches. What does not fit there joins them. */
    int reserveExtern(long bytes, Token at) {
        int boundary = bytes >= Long.BYTES ? Long.BYTES : Integer.BYTES;
        int start = (nextExtern + boundary - 1) & -boundary;
        if (start + bytes > Addresses.DATA) {
            align(boundary, at);
            return reserve(bytes, at);
        }
        nextExtern = start + (int) bytes;
        return start;
    }

    /** Writes the low {@code size} bytes of a value, {@code count} times in a row. */
    void write(int address, long value, int size, int count) {
        int length = size * count;
        int done = 0;
        while (done < length) {
            int offset = (address + done) % PAGE;
            int inPage = Math.min(PAGE - offset, length - done);
            if (value != 0 || pages.containsKey(address + done - offset)) {
                byte[] page = pageAt(address + done);
                for (int i = 0; i < inPage; i++) {
                    page[offset + i] = (byte) (value >>> (Byte.SIZE * ((done + i) & (size - 1))));
                }
            }
            done += inPage;
        }
    }

    void write(int address, byte[] bytes) {
        int done = 0;
        while (done < bytes.length) {
            int offset = (address + done) % PAGE;
            int length = Math.min(PAGE - offset, bytes.length - done);
            ByteBuffer.wrap(pageAt(address + done)).put(offset, bytes, done, length);
            done += length;
        }
    }

    List<Executable.Chunk> chunks() {
        List<Executable.Chunk> chunks = new ArrayList<>();
        for (Map.Entry<Integer, byte[]> entry : pages.entrySet()) {
            byte[] page = entry.getValue();
            int from = 0;
            int to = PAGE;
            while (from < to && page[from] == 0) {
                from++;
            }
            while (from < to && page[to - 1] == 0) {
                to--;
            }
            if (from < to) {
                chunks.add(new Executable.Chunk(entry.getKey() + from, Arrays.copyOfRange(page, from, to)));
            }
        }
        return chunks;
    }

    private void skipTo(Fill fill) {
        next = fill.end();
        end = fill.end();
        nextExtern = fill.nextExtern();
        reserved = fill.reserved();
    }

    private byte[] pageAt(int address) {
        byte[] page = pages.get(address & -PAGE);
        if (page == null) {
            page = new byte[PAGE];
            pages.put(address & -PAGE, page);
        }
        return page;
    }
}
