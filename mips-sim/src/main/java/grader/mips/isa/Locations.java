package grader.mips.isa;

/** Sets of the places that instructions read and write, as the bits of a long. Bits 0 to 31 are the registers. */
public final class Locations {
    public static final int HI = 32;
    public static final int LO = 33;

    private Locations() {}

    public static long of(int location) {
        return 1L << location;
    }

    public static boolean has(long set, int location) {
        return (set & of(location)) != 0;
    }
}
