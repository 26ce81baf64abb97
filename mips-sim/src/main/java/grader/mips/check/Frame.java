package grader.mips.check;

import grader.mips.image.Origin;
import grader.mips.isa.Locations;
import grader.mips.machine.Machine;
import org.jspecify.annotations.Nullable;

/** A call that has not returned yet. */
final class Frame {
    final int number;
    final int returnAddress;

    /** Null for a call from outside the program. */
    final @Nullable Origin call;

    /** By the clock of {@link ShadowRegisters}. */
    final long start;

    private final int[] atEntry = new int[Locations.HI];
    private final @Nullable Origin[] firstWriters = new Origin[Locations.HI];

    Frame(int number, int returnAddress, @Nullable Origin call, long start, Machine machine) {
        this.number = number;
        this.returnAddress = returnAddress;
        this.call = call;
        this.start = start;
        for (int register = 0; register < atEntry.length; register++) {
            atEntry[register] = machine.get(register);
        }
    }

    int atEntry(int register) {
        return atEntry[register];
    }

    @Nullable
    Origin firstWriter(int register) {
        return firstWriters[register];
    }

    void wrote(int register, @Nullable Origin writer) {
        if (firstWriters[register] == null) {
            firstWriters[register] = writer;
        }
    }

    /** Takes the blame for what a helper with a convention of its own wrote. */
    void absorb(Frame helper) {
        for (int register = 0; register < firstWriters.length; register++) {
            wrote(register, helper.firstWriters[register]);
        }
    }
}
