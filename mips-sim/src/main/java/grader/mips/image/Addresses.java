package grader.mips.image;

import java.util.HexFormat;

/** The layout of memory, which both dialects share. */
public final class Addresses {
    /** The lowest address of data, where {@code .extern} starts. */
    public static final int DATA_SEGMENT = 0x10000000;

    public static final int GLOBAL_POINTER = 0x10008000;

    /** Where {@code .data} starts. */
    public static final int DATA = 0x10010000;

    public static final int STACK_POINTER = 0x7fffeffc;

    /** The highest word of the stack. */
    public static final int STACK_TOP = 0x7ffffffc;

    /** What {@code $ra} holds at first. Jumping there ends the program. */
    public static final int EXIT = 0x003ffffc;

    private Addresses() {}

    public static String show(int address) {
        return "0x" + HexFormat.of().toHexDigits(address);
    }
}
