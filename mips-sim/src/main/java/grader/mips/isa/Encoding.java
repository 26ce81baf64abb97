package grader.mips.isa;

/** The fixed bits of each group of instructions. */
final class Encoding {
    /** Set in the instructions that act when a flag is true, and clear in their twins. */
    static final int ON_TRUE = 1 << 16;

    private Encoding() {}

    static int primary(int opcode) {
        return opcode << 26;
    }

    static int special(int function) {
        return function;
    }

    static int special2(int function) {
        return primary(0x1c) | function;
    }

    static int regimm(int selector) {
        return primary(0x01) | selector << 16;
    }

    static int cop1(int format, int function) {
        return primary(0x11) | format << 21 | function;
    }

    static int single(int function) {
        return cop1(0x10, function);
    }

    static int pair(int function) {
        return cop1(0x11, function);
    }
}
