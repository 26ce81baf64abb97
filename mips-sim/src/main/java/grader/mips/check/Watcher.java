package grader.mips.check;

import grader.mips.check.Finding.Kind;
import grader.mips.check.Shadow.Block;
import grader.mips.check.Shadow.Garbage;
import grader.mips.image.Addresses;
import grader.mips.image.Origin;
import grader.mips.isa.Opcode;
import grader.mips.isa.Register;
import grader.mips.machine.Machine;
import grader.mips.machine.Syscall;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a machine one instruction at a time, and moves each value's {@link Shadow} along with it. */
final class Watcher {
    /** Later blocks are only checked against the end of the heap, which bounds the memory that is spent on them. */
    private static final int MOST_BLOCKS = 200_000;

    private static final int FLOAT_ARGUMENT = Places.FLOATS + 12;

    final ShadowRegisters registers = new ShadowRegisters();
    final ShadowMemory memory = new ShadowMemory();
    final Findings findings = new Findings();
    final Calls calls;
    final Stores stores;

    private final Effects effects;
    private final Machine machine;
    private final Scope scope;
    private int blocks;
    private @Nullable Effect last;

    Watcher(Effects effects, Machine machine, Scope scope) {
        this.effects = effects;
        this.machine = machine;
        this.scope = scope;
        this.calls = new Calls(machine, registers, memory, findings, scope);
        this.stores = new Stores(machine, registers, memory, calls, findings, scope);
    }

    /** The instruction that ran or trapped last. */
    @Nullable
    Effect last() {
        return last;
    }

    void step() {
        int pc = machine.pc();
        Effect effect = effects.at(pc);
        if (effect == null) {
            machine.step();
            return;
        }
        last = effect;
        switch (effect.role) {
            case COMPUTE, OFFSET -> finish(effect, combine(effect));
            case CONSTANT -> finish(effect, null);
            case CONDITIONAL_MOVE -> moveIf(effect);
            case PAIR_MOVE -> movePair(effect);
            case LOAD -> load(effect);
            case STORE -> store(effect);
            case DECIDE -> decide(effect, pc);
            case SYSCALL -> syscall(effect);
        }
    }

    /** Reports garbage that the statement acts on. */
    void use(int place, Origin user) {
        if (registers.read(place, user) instanceof Garbage garbage) {
            report(garbage, user);
            registers.forgive(place);
        }
    }

    void report(Garbage garbage, Origin user) {
        Shadow.Read read = Objects.requireNonNull(garbage.read());
        findings.add(garbage.kind(), read.origin(), garbage.call(), () -> Reasons.garbage(garbage, read, user));
    }

    /** The shadow of a word that a statement reads through {@code pointer}. */
    @Nullable
    Shadow readWord(int address, @Nullable Shadow pointer, Origin reader) {
        Shadow shadow = memory.isKnown(address) ? memory.shadow(address) : untouched(address, pointer);
        boolean own = memory.owner(address) == calls.current().number;
        if (!own) {
            memory.disown(address);
        }
        if (!(shadow instanceof Garbage garbage) || garbage.read() != null) {
            return shadow;
        }
        if (garbage.kind() == Kind.BELOW_STACK && !own && address >= machine.get(Places.SP)) {
            // What an earlier routine left where this frame now lies.
            return new Garbage(Kind.UNSET_MEMORY, null, new Shadow.Read(reader, address, null));
        }
        return new Garbage(garbage.kind(), garbage.call(), new Shadow.Read(reader, address, null));
    }

    private @Nullable Garbage untouched(int address, @Nullable Shadow pointer) {
        if (ShadowMemory.isStack(address)) {
            return address < Addresses.STACK_POINTER ? Garbage.UNSET_MEMORY : null;
        }
        if (address < machine.memory().heapStart()) {
            return null;
        }
        if (stores.isInNoBlock(address)) {
            return Garbage.UNSET_MEMORY;
        }
        Origin sbrk = pointer instanceof Block block ? block.origin() : null;
        return scope == Scope.EVERY_CALL ? new Garbage(Kind.UNWRITTEN_HEAP, sbrk, null) : null;
    }

    private void finish(Effect effect, @Nullable Shadow result) {
        machine.step();
        for (int place : effect.writes) {
            write(place, result, effect);
        }
    }

    private void write(int place, @Nullable Shadow shadow, Effect writer) {
        registers.write(place, shadow, writer);
        if (Places.isCalleeSaved(place)) {
            calls.current().wrote(place, writer.origin);
        }
    }

    private @Nullable Shadow combine(Effect effect) {
        Shadow pointer = null;
        int pointers = 0;
        for (int place : effect.reads) {
            Shadow shadow = registers.read(place, effect.origin);
            if (shadow instanceof Garbage) {
                return shadow;
            }
            if (shadow != null) {
                boolean subtracted =
                        place == effect.rt && (effect.opcode == Opcode.SUB || effect.opcode == Opcode.SUBU);
                pointer = subtracted ? null : shadow;
                pointers++;
            }
        }
        return effect.role == Effect.Role.OFFSET && pointers == 1 ? pointer : null;
    }

    private void moveIf(Effect effect) {
        if (registers.read(effect.rt, effect.origin) instanceof Garbage condition) {
            finish(effect, condition);
        } else if ((machine.get(effect.rt) == 0) == (effect.opcode == Opcode.MOVZ)) {
            finish(effect, registers.read(effect.rs, effect.origin));
        } else {
            machine.step();
        }
    }

    private void movePair(Effect effect) {
        Shadow low = registers.read(effect.reads[0], effect.origin);
        Shadow high = registers.read(effect.reads[1], effect.origin);
        machine.step();
        write(effect.writes[0], low, effect);
        write(effect.writes[1], high, effect);
    }

    private void load(Effect effect) {
        use(effect.rs, effect.origin);
        int address = machine.get(effect.rs) + effect.offset;
        Shadow pointer = registers.peek(effect.rs);
        machine.step();
        for (int i = 0; i < effect.writes.length; i++) {
            Shadow shadow = readWord(address + 4 * i, pointer, effect.origin);
            write(effect.writes[i], loaded(effect, effect.writes[i], shadow), effect);
        }
    }

    private static @Nullable Shadow loaded(Effect load, int place, @Nullable Shadow shadow) {
        if (shadow instanceof Garbage garbage && garbage.kind() == Kind.UNSET_REGISTER) {
            // Saving and restoring an unset register is no reading of it: the line to blame comes later.
            boolean restored = garbage.read() != null && garbage.read().source() == place;
            return restored ? Garbage.UNSET_REGISTER : garbage;
        }
        return shadow instanceof Block && load.opcode != Opcode.LW ? null : shadow;
    }

    private void store(Effect effect) {
        use(effect.rs, effect.origin);
        int address = machine.get(effect.rs) + effect.offset;
        machine.step();
        stores.check(effect, address);
        for (int i = 0; 4 * i < effect.accessSize; i++) {
            memory.write(address + 4 * i, stored(effect, effect.rt + i), effect.origin, calls.current().number);
        }
        for (int place : effect.writes) {
            write(place, null, effect);
        }
    }

    private @Nullable Shadow stored(Effect store, int place) {
        Shadow shadow = registers.read(place, store.origin);
        return shadow instanceof Block && store.opcode != Opcode.SW ? null : shadow;
    }

    private void decide(Effect effect, int pc) {
        for (int place : effect.reads) {
            use(place, effect.origin);
        }
        finish(effect, null);
        calls.follow(effect, pc);
    }

    private void syscall(Effect effect) {
        use(Places.V0, effect.origin);
        Optional<Syscall> call = Syscall.numbered(machine.get(Places.V0));
        for (int place : Places.of(call.map(Syscall::reads).orElse(0L), 0)) {
            use(place, effect.origin);
        }
        machine.step();
        for (int place : Places.of(call.orElseThrow().writes(), 0)) {
            write(place, null, effect);
        }
        switch (call.orElseThrow()) {
            case SBRK -> allocated(effect);
            case PRINT_FLOAT -> use(FLOAT_ARGUMENT, effect.origin);
            case PRINT_DOUBLE -> {
                use(FLOAT_ARGUMENT, effect.origin);
                use(FLOAT_ARGUMENT + 1, effect.origin);
            }
            case READ_FLOAT, RANDOM_FLOAT -> write(Places.FLOATS, null, effect);
            case READ_DOUBLE, RANDOM_DOUBLE -> {
                write(Places.FLOATS, null, effect);
                write(Places.FLOATS + 1, null, effect);
            }
            case READ_STRING -> filled(effect, machine.get(Register.A0), storedLength());
            case READ -> filled(effect, machine.get(Register.A1), machine.get(Register.V0));
            default -> {}
        }
    }

    private void allocated(Effect sbrk) {
        int bytes = machine.get(Register.A0);
        // Asking for nothing only tells where the next block will be.
        if (bytes > 0 && blocks++ < MOST_BLOCKS) {
            write(Places.V0, new Block(machine.get(Places.V0), bytes, sbrk.origin), sbrk);
        }
    }

    /** Of the string that was just read, with its final zero. */
    private int storedLength() {
        int buffer = machine.get(Register.A0);
        int length = 0;
        while (length < machine.get(Register.A1)) {
            if (machine.memory().loadByte(buffer + length++) == 0) {
                break;
            }
        }
        return length;
    }

    private void filled(Effect syscall, int buffer, int bytes) {
        for (int i = 0; i < bytes; i++) {
            memory.write(buffer + i, null, syscall.origin, ShadowMemory.NOBODY);
        }
    }
}
