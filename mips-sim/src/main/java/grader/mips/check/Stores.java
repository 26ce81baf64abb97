package grader.mips.check;

import grader.mips.check.Finding.Kind;
import grader.mips.check.Shadow.Block;
import grader.mips.image.Origin;
import grader.mips.isa.Opcode;
import grader.mips.machine.Machine;
import java.util.BitSet;

/** Decides whether a program may write where it does. */
final class Stores {
    private final Machine machine;
    private final ShadowRegisters registers;
    private final ShadowMemory memory;
    private final Calls calls;
    private final Findings findings;
    private final Scope scope;

    /** The words of the heap that are in no block, by their distance from its start. */
    private final BitSet gaps = new BitSet();

    /** Where the frames of a caller from outside start. */
    private int ceiling = Integer.MAX_VALUE;

    Stores(
            Machine machine,
            ShadowRegisters registers,
            ShadowMemory memory,
            Calls calls,
            Findings findings,
            Scope scope) {
        this.machine = machine;
        this.registers = registers;
        this.memory = memory;
        this.calls = calls;
        this.findings = findings;
        this.scope = scope;
    }

    int ceiling() {
        return ceiling;
    }

    void setCeiling(int address) {
        ceiling = address;
    }

    void setGap(int address, boolean gap) {
        gaps.set(heapWord(address), gap);
    }

    boolean isInNoBlock(int address) {
        return address >= machine.memory().heapEnd() || gaps.get(heapWord(address));
    }

    /** Checks a store that has just run, before its shadow is recorded. */
    void check(Effect store, int address) {
        if (ShadowMemory.isStack(address)) {
            checkStack(store, address);
        } else {
            checkHeap(store, address);
        }
    }

    private void checkHeap(Effect store, int address) {
        Block block = registers.peek(store.rs) instanceof Block pointed ? pointed : null;
        int size = store.opcode == Opcode.SWL || store.opcode == Opcode.SWR ? 1 : store.accessSize;
        boolean leavesItsBlock = scope == Scope.EVERY_CALL && block != null && !block.holds(address, size);
        if (leavesItsBlock || (address >= machine.memory().heapStart() && isInNoBlock(address + size - 1))) {
            Origin cause = block == null ? null : block.origin();
            findings.add(Kind.OUTSIDE_BLOCK, store.origin, cause, () -> Reasons.outsideBlock(address, block));
        }
    }

    private void checkStack(Effect store, int address) {
        int limit = scope != Scope.EVERY_CALL ? ceiling : calls.current().atEntry(Places.SP);
        int lastWord = store.opcode == Opcode.SDC1 ? address + 4 : address;
        if (lastWord >= limit && (scope != Scope.EVERY_CALL || tramples(store, address))) {
            int reserved = limit - machine.get(Places.SP);
            Effect mover = reserved > 0 ? registers.writer(Places.SP) : null;
            Origin reserver = mover == null ? null : mover.origin;
            findings.add(
                    Kind.CALLER_FRAME,
                    store.origin,
                    reserver == null ? calls.current().call : reserver,
                    () -> Reasons.callerFrame(address - limit, reserved, reserver));
        }
    }

    /** A routine may write through a pointer that it was given, and to its arguments and results on the stack. */
    private boolean tramples(Effect store, int address) {
        Frame frame = calls.current();
        Frame caller = calls.caller();
        if (caller == null || (store.rs != Places.SP && store.rs != Places.FP)) {
            return false;
        }
        boolean beyondCaller = address >= caller.atEntry(Places.SP) && caller.call != null;
        if (memory.owner(address) == caller.number || beyondCaller) {
            return true;
        }
        boolean saves = (store.rt == Places.RA || Places.isCalleeSaved(store.rt))
                && registers.writtenAt(store.rt) <= frame.start;
        boolean inHomeSlot =
                Places.isArgument(store.rt) && address == frame.atEntry(Places.SP) + 4 * (store.rt - Places.A0);
        boolean unreserved = address >= caller.atEntry(Places.SP) && !memory.isKnown(address);
        return saves || (unreserved && !inHomeSlot);
    }

    private int heapWord(int address) {
        return (address - machine.memory().heapStart()) / 4;
    }
}
