package grader.mips.assembler;

import grader.mips.isa.Register;
import java.util.Optional;

/** Reads the names of registers. */
final class Registers {
    private static final int COUNT = 32;

    private Registers() {}

    /** The number of a general register, or -1. */
    static int general(String name) {
        Optional<Register> register = Register.named(name);
        if (register.isPresent()) {
            return register.get().number();
        }
        return switch (name) {
            case "$kt0" -> Register.K0.number();
            case "$kt1" -> Register.K1.number();
            default -> numbered(name, "$");
        };
    }

    /** The number of {@code $f0} to {@code $f31}, or -1. */
    static int floating(String name) {
        return numbered(name, "$f");
    }

    /** Whether the name of a register begins at that index. */
    static boolean startsAt(String text, int index) {
        for (int end = index + 2; end <= Math.min(text.length(), index + "$zero".length()); end++) {
            String name = text.substring(index, end);
            if (general(name) >= 0 || floating(name) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static int numbered(String name, String prefix) {
        if (!name.startsWith(prefix) || name.length() > prefix.length() + 2) {
            return -1;
        }
        int number = Numerals.digits(name, prefix.length(), 10).orElse(-1);
        return number < COUNT ? number : -1;
    }
}
