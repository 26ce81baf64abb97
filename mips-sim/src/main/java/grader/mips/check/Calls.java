package grader.mips.check;

import grader.mips.check.Finding.Kind;
import grader.mips.check.Shadow.Garbage;
import grader.mips.image.Origin;
import grader.mips.isa.Locations;
import grader.mips.isa.Opcode;
import grader.mips.machine.Machine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Recognises calls and returns by what jumps do, and holds each return to the convention. */
final class Calls {
    /** Older frames are forgotten, and their returns go unchecked. */
    private static final int MOST_FRAMES = 20_000;

    /** A {@code jal} that serves as a plain jump never returns, so a return may skip this many frames. */
    private static final int MOST_SKIPPED = 64;

    private final Machine machine;
    private final ShadowRegisters registers;
    private final ShadowMemory memory;
    private final Findings findings;
    private final Scope scope;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private int count;
    private boolean forgotten;

    Calls(Machine machine, ShadowRegisters registers, ShadowMemory memory, Findings findings, Scope scope) {
        this.machine = machine;
        this.registers = registers;
        this.memory = memory;
        this.findings = findings;
        this.scope = scope;
        push(machine.get(Places.RA), null);
    }

    Frame current() {
        return frames.getFirst();
    }

    /** Null in the outermost frame. */
    @Nullable
    Frame caller() {
        Iterator<Frame> outwards = frames.iterator();
        outwards.next();
        return outwards.hasNext() ? outwards.next() : null;
    }

    Frame push(int returnAddress, @Nullable Origin call) {
        if (frames.size() == MOST_FRAMES) {
            frames.removeLast();
            forgotten = true;
        }
        frames.addFirst(new Frame(count++, returnAddress, call, registers.now(), machine));
        return current();
    }

    /** Follows the branch or jump at {@code from}, which has just run. A tail call stays in its frame. */
    void follow(Effect jump, int from) {
        int target = machine.pc();
        if (jump.opcode.links()) {
            if (jump.opcode.isJump() || target != from + 4) {
                push(from + 4, jump.origin);
            }
        } else if (jump.opcode == Opcode.JR && jump.rs == Places.RA) {
            if (!returnTo(target, jump.origin) && !forgotten && !isLinkedByHand()) {
                Effect writer = registers.writer(Places.RA);
                Origin cause = writer == null ? null : writer.origin;
                findings.add(Kind.WRONG_RETURN, jump.origin, cause, () -> Reasons.wrongReturn(writer));
            }
        } else if (jump.opcode == Opcode.JR) {
            if (!returnTo(target, jump.origin) && isLinkedByHand()) {
                push(machine.get(Places.RA), jump.origin);
            }
        } else if (target != from + 4 && machine.get(Places.RA) == from + 4 && isLinkedByHand()) {
            push(from + 4, jump.origin);
        }
    }

    /** Ends the call that returns to that address, if there is one. Those from outside are ended by {@link #end}. */
    boolean returnTo(int address, Origin at) {
        int skipped = 0;
        for (Frame frame : frames) {
            if (frame.returnAddress == address) {
                if (frame.call != null && frames.size() > skipped + 1) {
                    returnFrom(frame, at);
                }
                return true;
            }
            if (frame.call == null || ++skipped > MOST_SKIPPED) {
                break;
            }
        }
        return false;
    }

    /** Ends a call from outside. */
    void end(Frame frame, Origin at) {
        unwind(frame);
        checkRestored(frame, at);
    }

    private void returnFrom(Frame frame, Origin at) {
        unwind(frame);
        if (scope != Scope.EVERY_CALL) {
            current().absorb(frame);
            if (scope == Scope.OWN_CALLS_CLOBBER) {
                spoilRegisters(frame, place -> registers.writtenAt(place) > frame.start);
            }
            return;
        }
        checkRestored(frame, at);
        spoilRegisters(frame, place -> true);
        memory.spoilBelow(machine.get(Places.SP), new Garbage(Kind.BELOW_STACK, frame.call, null), address -> {});
    }

    private void spoilRegisters(Frame frame, IntPredicate doubted) {
        Garbage lost = new Garbage(Kind.CLOBBERED_REGISTER, frame.call, null);
        for (int place = 1; place < Places.COUNT; place++) {
            if (Places.isCallerSaved(place) && doubted.test(place) && !isHandedBack(place, frame)) {
                registers.spoil(place, lost, registers.writtenAt(place) > frame.start);
            }
        }
    }

    private void unwind(Frame frame) {
        while (frames.size() > 1 && current().number >= frame.number) {
            frame.absorb(frames.removeFirst());
        }
    }

    /** Whether a callee means its caller to read a register: it is a result, or was saved and restored. */
    private boolean isHandedBack(int place, Frame frame) {
        boolean written = registers.writtenAt(place) > frame.start;
        if (Places.isResult(place)) {
            return written;
        }
        Effect writer = registers.writer(place);
        boolean reloaded = written && writer != null && writer.role == Effect.Role.LOAD;
        if (reloaded && (place >= Locations.HI || machine.get(place) == frame.atEntry(place))) {
            return true;
        }
        if (!Places.isArgument(place)) {
            return false;
        }
        // A routine that leaves nothing in $v0 may answer in its argument, as force does, even by not changing it.
        boolean answersInV0 = registers.offersResult(frame.start) && machine.get(place) != machine.get(Places.V0);
        return (written || place == Places.A0) && !answersInV0;
    }

    private void checkRestored(Frame frame, Origin at) {
        for (int register = 1; register < Places.RA; register++) {
            int change = machine.get(register) - frame.atEntry(register);
            Origin own = frame.firstWriter(register);
            // With no writer of its own, the mistake was reported when a routine that it called returned.
            boolean reported = own == null && scope == Scope.EVERY_CALL;
            if (change == 0 || !Places.isCalleeSaved(register) || reported) {
                continue;
            }
            Effect last = registers.writer(register);
            Origin latest = last == null ? at : last.origin;
            Origin first = own == null ? latest : own;
            String name = Places.name(register);
            if (register == Places.SP) {
                findings.add(Kind.STACK_POINTER, at, first, () -> Reasons.stackPointer(change, first, latest));
            } else {
                findings.add(Kind.SAVED_REGISTER, at, first, () -> Reasons.notRestored(name, first, latest));
            }
        }
    }

    /** Whether {@code la $ra, label} ran in this frame, and was the last to set {@code $ra}. */
    private boolean isLinkedByHand() {
        Effect writer = registers.writer(Places.RA);
        return writer != null
                && (writer.opcode == Opcode.ORI || writer.opcode == Opcode.ADDIU || writer.opcode == Opcode.LUI)
                && registers.writtenAt(Places.RA) > current().start
                && machine.get(Places.RA) != current().returnAddress;
    }
}
