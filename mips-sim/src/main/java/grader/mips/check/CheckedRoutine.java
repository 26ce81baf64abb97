package grader.mips.check;

import grader.mips.check.Finding.Kind;
import grader.mips.check.Shadow.Garbage;
import grader.mips.image.Addresses;
import grader.mips.image.Origin;
import grader.mips.isa.Locations;
import grader.mips.isa.Opcode;
import grader.mips.isa.Register;
import grader.mips.machine.Machine;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches a routine whose caller and callees are outside the machine, and lets them do the worst that the convention
 * allows. Only calls across that border are held to the convention.
 */
public final class CheckedRoutine {
    /** No memory is there, and a few such values add up without overflow. */
    private static final int FIRST_GARBAGE = 0x0bad0001;

    /** The size of a frame of the caller's. It is odd in words, so that no alignment beyond a word can be assumed. */
    private static final int CALLER_FRAME = 68;

    /** A call into the routine, to be ended by {@link #leave}. */
    public static final class Entry {
        private final Frame frame;
        private final int outerCeiling;
        private final int[] values;
        private final @Nullable Shadow[] shadows;
        private final @Nullable Effect[] writers;

        private Entry(
                Frame frame, int outerCeiling, int[] values, @Nullable Shadow[] shadows, @Nullable Effect[] writers) {
            this.frame = frame;
            this.outerCeiling = outerCeiling;
            this.values = values;
            this.shadows = shadows;
            this.writers = writers;
        }
    }

    private final Machine machine;
    private final Watcher watcher;
    private final ShadowRegisters registers;
    private int garbage = FIRST_GARBAGE;

    /** A suspicious one also doubts the registers that the routine keeps across its own calls, to explain a failure. */
    public CheckedRoutine(Effects effects, Machine machine, boolean suspicious) {
        this.machine = machine;
        this.watcher = new Watcher(effects, machine, suspicious ? Scope.OWN_CALLS_CLOBBER : Scope.OUTSIDE_CALLS);
        this.registers = watcher.registers;
    }

    /** As {@link Machine#step}. */
    public void step() {
        watcher.step();
    }

    public int findingCount() {
        return watcher.findings.count();
    }

    public List<Finding> findings() {
        return watcher.findings.list();
    }

    /** Calls the code at {@code address}, with garbage in every register but {@code $gp}, {@code $sp} and {@code $ra}. */
    public Entry enter(int address, int returnAddress) {
        int[] values = new int[Locations.HI];
        @Nullable Shadow[] shadows = new Shadow[Locations.HI];
        @Nullable Effect[] writers = new Effect[Locations.HI];
        for (int register = 1; register < values.length; register++) {
            values[register] = machine.get(register);
            shadows[register] = registers.peek(register);
            writers[register] = registers.writer(register);
        }
        for (int place = 1; place < Places.COUNT; place++) {
            scramble(place);
            registers.write(place, Garbage.UNSET_REGISTER, null);
        }
        int sp = values[Places.SP] - CALLER_FRAME;
        give(Register.SP, sp);
        give(Register.GP, Addresses.GLOBAL_POINTER);
        give(Register.RA, returnAddress);
        machine.setPc(address);
        int outerCeiling = watcher.stores.ceiling();
        watcher.stores.setCeiling(sp);
        return new Entry(watcher.calls.push(returnAddress, null), outerCeiling, values, shadows, writers);
    }

    /** Checks what the routine had to restore, then restores what its caller had to. */
    public void leave(Entry entry) {
        watcher.calls.end(entry.frame, lastStatement());
        watcher.stores.setCeiling(entry.outerCeiling);
        for (int register = 1; register < entry.values.length; register++) {
            machine.set(register, entry.values[register]);
            registers.write(register, entry.shadows[register], entry.writers[register]);
        }
        spoilStack(Garbage.UNSET_MEMORY);
    }

    /** The {@code $sp} that the routine was given. */
    public int stackCeiling() {
        return watcher.stores.ceiling();
    }

    /** Overwrites all that the callee of that statement may: the caller-saved registers, and the stack below. */
    public void clobber(Origin call) {
        Garbage lost = new Garbage(Kind.CLOBBERED_REGISTER, call, null);
        for (int place = 1; place < Places.COUNT; place++) {
            // A routine is not asked to preserve any float, so it cannot count on one either.
            if (Places.isCallerSaved(place) || place >= Places.FLOATS) {
                scramble(place);
                registers.spoil(place, lost, false);
            }
        }
        spoilStack(new Garbage(Kind.BELOW_STACK, call, null));
    }

    /** Returns from a callee to the address in {@code $ra}. */
    public void returnFromCallee(Origin call) {
        watcher.use(Places.RA, call);
        machine.setPc(machine.get(Register.RA));
        watcher.calls.returnTo(machine.pc(), call);
    }

    /** Sets an argument or a result. */
    public void give(Register register, int value) {
        machine.set(register, value);
        registers.write(register.number(), null, null);
    }

    /** Whether a register holds something that the routine may not count on. */
    public boolean holdsGarbage(Register register) {
        return registers.peek(register.number()) instanceof Garbage;
    }

    /** Reads an argument or a result of the routine's, and makes a finding when it is garbage. */
    public int take(Register register) {
        watcher.use(register.number(), lastStatement());
        return machine.get(register);
    }

    /** Reads a word of a block, and makes a finding when it is garbage. */
    public int takeWord(int address) {
        Origin reader = writerOf(address).orElseGet(this::lastStatement);
        if (watcher.readWord(address, null, reader) instanceof Garbage lost) {
            watcher.report(lost, reader);
        }
        return machine.memory().loadWord(address);
    }

    /** Takes words of the heap that hold garbage, and that the routine may not write until {@link #giveWord}. */
    public int reserve(int words) {
        int start = machine.memory().allocate(4 * words);
        for (int address = start; address < start + 4 * words; address += 4) {
            machine.memory().storeWord(address, nextGarbage());
            watcher.stores.setGap(address, true);
        }
        return start;
    }

    /** Writes a word of the heap. */
    public void giveWord(int address, int value) {
        machine.memory().storeWord(address, value);
        watcher.memory.write(address, null, null, ShadowMemory.NOBODY);
        watcher.stores.setGap(address, false);
    }

    /** Whether the word is in a block, be it the routine's own or one that it was given. */
    public boolean isAllocated(int address) {
        return address >= machine.memory().heapStart() && !watcher.stores.isInNoBlock(address);
    }

    /** The statement of the routine that set a register last, unless its caller or a callee did. */
    public Optional<Origin> writerOf(Register register) {
        return Optional.ofNullable(registers.writer(register.number())).map(writer -> writer.origin);
    }

    public Optional<Origin> writerOf(int address) {
        return Optional.ofNullable(watcher.memory.writer(address));
    }

    /** The statement that ran or trapped last. There must be one. */
    public Origin lastStatement() {
        return Objects.requireNonNull(watcher.last()).origin;
    }

    /** The register that gave the last statement an address to access or to jump to. */
    public Optional<Register> lastPointer() {
        return Optional.ofNullable(watcher.last())
                .filter(last -> last.accessSize > 0 || last.opcode == Opcode.JR || last.opcode == Opcode.JALR)
                .map(last -> Register.numbered(last.rs));
    }

    private void spoilStack(Garbage spoiled) {
        watcher.memory.spoilBelow(
                machine.get(Register.SP), spoiled, address -> machine.memory().storeWord(address, nextGarbage()));
    }

    private void scramble(int place) {
        if (place < Places.FLOATS) {
            machine.set(place, nextGarbage());
        } else {
            machine.setFloat(place - Places.FLOATS, nextGarbage());
        }
    }

    /** Never the same twice, so that one register cannot pass for another. */
    private int nextGarbage() {
        garbage += 2;
        return garbage;
    }
}
