package grader.mips.check;

import grader.mips.image.Addresses;
import grader.mips.image.Origin;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** What is known of each word of data and stack, in pages that are made when they are first touched. */
final class ShadowMemory {
    /** The owner of a word that is no frame's private data. */
    static final int NOBODY = -1;

    private static final int PAGE_WORDS = 128;

    /** Four megabytes of the program's memory. */
    private static final int MOST_PAGES = 8192;

    private static final int STACK_SIDE = 0x40000000;

    private static final class Page {
        final @Nullable Shadow[] shadows = new Shadow[PAGE_WORDS];
        final @Nullable Origin[] writers = new Origin[PAGE_WORDS];
        final int[] owners = new int[PAGE_WORDS];
        final BitSet known = new BitSet(PAGE_WORDS);
    }

    private final Map<Integer, Page> pages = new HashMap<>();

    /** The words of the stack that hold something, by their distance from its top. */
    private final BitSet live = new BitSet();

    private int recentNumber = -1;
    private @Nullable Page recent;

    static boolean isStack(int address) {
        return address >= STACK_SIDE;
    }

    /** Whether the word was ever written, which is assumed of those that are not followed. */
    boolean isKnown(int address) {
        Page page = page(address);
        return page == null || page.known.get(slot(address));
    }

    @Nullable
    Shadow shadow(int address) {
        Page page = page(address);
        return page == null ? null : page.shadows[slot(address)];
    }

    @Nullable
    Origin writer(int address) {
        Page page = page(address);
        return page == null ? null : page.writers[slot(address)];
    }

    /** The number of the frame that wrote the word, until another one reads it. */
    int owner(int address) {
        Page page = page(address);
        return page != null && page.known.get(slot(address)) ? page.owners[slot(address)] : NOBODY;
    }

    void disown(int address) {
        Page page = page(address);
        if (page != null) {
            page.owners[slot(address)] = NOBODY;
        }
    }

    void write(int address, @Nullable Shadow shadow, @Nullable Origin writer, int owner) {
        Page page = page(address);
        if (page != null) {
            int slot = slot(address);
            page.shadows[slot] = shadow;
            page.writers[slot] = writer;
            page.owners[slot] = owner;
            page.known.set(slot);
        }
        if (isStack(address)) {
            live.set(depth(address));
        }
    }

    /** Turns all that was written below {@code sp} into garbage, and tells each such word's address. */
    void spoilBelow(int sp, Shadow.Garbage garbage, IntConsumer spoiled) {
        if (!isStack(sp)) {
            return;
        }
        int first = depth(sp) + 1;
        for (int depth = live.nextSetBit(first); depth >= 0; depth = live.nextSetBit(depth + 1)) {
            int address = Addresses.STACK_TOP - 4 * depth;
            Page page = page(address);
            if (page != null) {
                page.shadows[slot(address)] = garbage;
            }
            spoiled.accept(address);
        }
        live.clear(first, Math.max(first, live.length()));
    }

    /** Null for a page that came too late to be followed. */
    private @Nullable Page page(int address) {
        int number = (address >>> 2) / PAGE_WORDS;
        if (number != recentNumber) {
            recentNumber = number;
            recent = pages.size() < MOST_PAGES ? pages.computeIfAbsent(number, key -> new Page()) : pages.get(number);
        }
        return recent;
    }

    private static int slot(int address) {
        return (address >>> 2) % PAGE_WORDS;
    }

    private static int depth(int address) {
        return (Addresses.STACK_TOP - (address & -4)) / 4;
    }
}
