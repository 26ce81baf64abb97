package grader.mips.image;

/** The simulator to follow where SPIM and MARS give a valid program different meanings. */
public enum Dialect {
    SPIM(0x00400024, 0x10020000),
    MARS(0x00400000, 0x10040000);

    private final int textBase;
    private final int heapBase;

    Dialect(int textBase, int heapBase) {
        this.textBase = textBase;
        this.heapBase = heapBase;
    }

    /** The address of the first instruction. SPIM has its start-up stub before it. */
    public int textBase() {
        return textBase;
    }

    /** Where the heap starts, unless the data reach further. */
    public int heapBase() {
        return heapBase;
    }
}
