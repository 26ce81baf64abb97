package grader.mips.machine;

import grader.mips.image.Addresses;
import grader.mips.image.Executable;
import grader.mips.image.Origin;
import grader.mips.isa.Register;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program. {@link #run} takes it to its end as fast as it can; {@link #step} lets a caller watch each
 * instruction, or stand in for code at addresses of its own. Not thread-safe.
 */
public final class Machine {
    private static final int STEPS_PER_CALL = 100;

    private final Executable executable;
    private final Decoded[] code;
    private final LoadedProgram program;
    private final MachineLimits limits;
    private final Cpu cpu;
    private final Interpreter interpreter;
    private final Recurrence recurrence;
    private @Nullable LoopWatch loopWatch;

    /** Throws a {@link Trap} when the program's static data pass the limit. Neither stream is closed or buffered. */
    public Machine(LoadedProgram program, MachineLimits limits, InputStream in, OutputStream out) {
        this.executable = program.executable();
        this.code = program.code;
        this.program = program;
        this.limits = limits;
        this.cpu = new Cpu(new Memory(executable, limits), executable.dialect());
        this.interpreter =
                new Interpreter(cpu, new Syscalls(cpu, new Console(in, out, limits.outputBytes())), executable);
        this.recurrence = new Recurrence(cpu);
        cpu.memory.load();
        cpu.pc = executable.entry();
        cpu.set(Register.SP, Addresses.STACK_POINTER);
        cpu.set(Register.GP, Addresses.GLOBAL_POINTER);
        cpu.set(Register.RA, Addresses.EXIT);
    }

    /** Runs until the program exits, returns from {@code main} or runs off its end. Throws a {@link Trap} otherwise. */
    public void run() {
        run(Tiering.USUAL);
    }

    void run(Tiering tiering) {
        recurrence.forget();
        while (!cpu.exited && cpu.steps < tiering.plainSteps()) {
            stepMany(tiering.plainSteps());
        }
        if (cpu.exited) {
            return;
        }
        cpu.memory.spanSegment();
        HotCode hot = new HotCode(program, cpu, interpreter, tiering);
        while (!cpu.exited) {
            long cycles = headroom() - LoopWatch.WINDOW;
            if (cycles < Plan.MOST_OVERSPENT || !hot.advance(cycles)) {
                step();
            }
        }
    }

    /** How many of the steps ran as compiled code. */
    long compiledSteps() {
        return cpu.compiledSteps;
    }

    /** A method that returns often is optimised sooner than a loop that never does. */
    private void stepMany(long until) {
        for (int i = 0; i < STEPS_PER_CALL && !cpu.exited && cpu.steps < until; i++) {
            step();
            if (recurrence.isProved()) {
                recurrence.skipTurns(
                        limits.steps() - cpu.steps - LoopWatch.WINDOW, limits.cycles() - cpu.cycles - LoopWatch.WINDOW);
            }
        }
    }

    /** Runs the instruction at {@link #pc()}, or ends the program when that is its exit. May throw a {@link Trap}. */
    public void step() {
        int index = program.indexOf(cpu.pc);
        if (index < 0) {
            leaveText();
            return;
        }
        Decoded next = code[index];
        if (headroom() < LoopWatch.WINDOW) {
            nearLimit(index, next.cost());
        }
        interpreter.execute(next);
    }

    /**
     * Whether the program is proved to go round until it meets a limit. A caller asks after each {@link #step}, and calls
     * {@link #setPc} whenever it has changed the machine itself.
     */
    public boolean isEndless() {
        return recurrence.isProved();
    }

    public boolean hasExited() {
        return cpu.exited;
    }

    /** What the program gave to syscall 17, or 0. */
    public int exitStatus() {
        return cpu.exitStatus;
    }

    public long steps() {
        return cpu.steps;
    }

    public long cycles() {
        return cpu.cycles;
    }

    public int pc() {
        return cpu.pc;
    }

    public void setPc(int address) {
        recurrence.forget();
        cpu.pc = address;
    }

    /** The statement at {@link #pc()}, or else the jump that led there: after a trap, the one to blame. */
    public Optional<Origin> origin() {
        return executable.originOf(cpu.pc).or(() -> executable.originOf(cpu.lastJump));
    }

    /** A general register by its number, or {@link Locations#HI} or {@link Locations#LO}. */
    public int get(int location) {
        return cpu.registers[location];
    }

    public int get(Register register) {
        return cpu.get(register);
    }

    /** Sets what {@link #get(int)} reads. Setting {@code $zero} does nothing. */
    public void set(int location, int value) {
        cpu.registers[location == 0 ? Decoded.DISCARD : location] = value;
    }

    public void set(Register register, int value) {
        set(register.number(), value);
    }

    /** The bits of a floating-point register. */
    public int getFloat(int register) {
        return cpu.fpu.registers[register];
    }

    public void setFloat(int register, int bits) {
        cpu.fpu.registers[register] = bits;
    }

    public Memory memory() {
        return cpu.memory;
    }

    /** How many more cycles pass no limit. An instruction takes a cycle at least. */
    private long headroom() {
        return Math.min(limits.steps() - cpu.steps, limits.cycles() - cpu.cycles);
    }

    private void nearLimit(int index, int cost) {
        if (loopWatch == null) {
            loopWatch = new LoopWatch(executable);
        }
        loopWatch.saw(index);
        if (cpu.steps >= limits.steps() || cpu.cycles + cost > limits.cycles()) {
            Trap limit = cpu.steps >= limits.steps() ? Traps.steps(limits.steps()) : Traps.cycles(limits.cycles());
            throw loopWatch
                    .lines(executable.origins().get(index).unit())
                    .map(lines -> Traps.inLoop(limit, lines))
                    .orElse(limit);
        }
    }

    private void leaveText() {
        if (cpu.pc != executable.addressOf(code.length) && cpu.pc != Addresses.EXIT) {
            throw Traps.badJump(cpu.pc);
        }
        if (cpu.cycles > limits.cycles()) {
            throw Traps.cycles(limits.cycles());
        }
        cpu.exit(0);
    }
}
