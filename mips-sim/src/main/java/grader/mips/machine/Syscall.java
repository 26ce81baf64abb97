package grader.mips.machine;

import static grader.mips.isa.Register.A0;
import static grader.mips.isa.Register.A1;
import static grader.mips.isa.Register.A2;
import static grader.mips.isa.Register.V0;

import grader.mips.isa.Locations;
import grader.mips.isa.Register;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The system calls of both dialects, with the general registers that each reads and writes. */
public enum Syscall {
    PRINT_INT(1, List.of(A0), List.of()),
    PRINT_FLOAT(2, List.of(), List.of()),
    PRINT_DOUBLE(3, List.of(), List.of()),
    PRINT_STRING(4, List.of(A0), List.of()),
    READ_INT(5, List.of(), List.of(V0)),
    READ_FLOAT(6, List.of(), List.of()),
    READ_DOUBLE(7, List.of(), List.of()),
    READ_STRING(8, List.of(A0, A1), List.of()),
    SBRK(9, List.of(A0), List.of(V0)),
    EXIT(10, List.of(), List.of()),
    PRINT_CHAR(11, List.of(A0), List.of()),
    READ_CHAR(12, List.of(), List.of(V0)),
    OPEN(13, List.of(A0, A1), List.of(V0)),
    READ(14, List.of(A0, A1, A2), List.of(V0)),
    WRITE(15, List.of(A0, A1, A2), List.of(V0)),
    CLOSE(16, List.of(A0), List.of()),
    EXIT_WITH(17, List.of(A0), List.of()),
    TIME(30, List.of(), List.of(A0, A1)),
    MIDI(31, List.of(), List.of()),
    SLEEP(32, List.of(A0), List.of()),
    MIDI_AND_WAIT(33, List.of(), List.of()),
    PRINT_HEX(34, List.of(A0), List.of()),
    PRINT_BINARY(35, List.of(A0), List.of()),
    PRINT_UNSIGNED(36, List.of(A0), List.of()),
    // Programs often leave the generator's id in $a0 unset, and any id works.
    SET_SEED(40, List.of(A1), List.of()),
    RANDOM_INT(41, List.of(), List.of(A0)),
    RANDOM_BELOW(42, List.of(A1), List.of(A0)),
    RANDOM_FLOAT(43, List.of(), List.of()),
    RANDOM_DOUBLE(44, List.of(), List.of());

    private static final int HIGHEST = 44;
    private static final @Nullable Syscall[] BY_NUMBER = new Syscall[HIGHEST + 1];

    static {
        for (Syscall call : values()) {
            BY_NUMBER[call.number] = call;
        }
    }

    private final int number;
    private final long reads;
    private final long writes;

    Syscall(int number, List<Register> reads, List<Register> writes) {
        this.number = number;
        this.reads = locations(reads);
        this.writes = locations(writes);
    }

    public static Optional<Syscall> numbered(int number) {
        return Optional.ofNullable(number >= 0 && number <= HIGHEST ? BY_NUMBER[number] : null);
    }

    public int number() {
        return number;
    }

    /** As {@link Locations}, besides {@code $v0}. */
    public long reads() {
        return reads;
    }

    /** As {@link Locations}. */
    public long writes() {
        return writes;
    }

    private static long locations(List<Register> registers) {
        long set = 0;
        for (Register register : registers) {
            set |= Locations.of(register.number());
        }
        return set;
    }
}
