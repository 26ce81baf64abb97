package grader.mips.machine;

import java.util.Arrays;

/**
 * Proves that an interpreted program is back in a state that it was in, and so will go round for ever. It compares with
 * one earlier state, which it renews ever more rarely, as in Brent's algorithm.
 */
final class Recurrence {
    /** Most runs end before anything is compared. */
    private static final int FIRST_LOOK = 200;

    private static final int[] UNSEEN = {};

    private final Cpu cpu;
    private long nextLook = FIRST_LOOK;
    private boolean looking;
    private int pc;
    private long rareSteps;
    private int[] registers = UNSEEN;

    /** Memory is dear to copy, so that waits until the registers have come back once. */
    private boolean hasMemory;

    private int[] data = UNSEEN;
    private int[] stack = UNSEEN;
    private long steps;
    private long cycles;

    Recurrence(Cpu cpu) {
        this.cpu = cpu;
    }

    /** To be asked between instructions. */
    boolean isProved() {
        return ((looking && cpu.pc == pc) || cpu.steps >= nextLook) && look();
    }

    /** Gives up the earlier state, because something outside the program has acted since. */
    void forget() {
        looking = false;
    }

    /** Once it is proved, counts as many turns as fit in both amounts, without running them. */
    void skipTurns(long mostSteps, long mostCycles) {
        long turns = Math.max(0, Math.min(mostSteps / (cpu.steps - steps), mostCycles / (cpu.cycles - cycles)));
        cpu.steps += turns * (cpu.steps - steps);
        cpu.cycles += turns * (cpu.cycles - cycles);
        forget();
    }

    private boolean look() {
        if (cpu.steps >= nextLook) {
            nextLook = 2 * cpu.steps;
            looking = true;
            hasMemory = false;
            pc = cpu.pc;
            rareSteps = cpu.rareSteps;
            registers = cpu.registers.clone();
            steps = cpu.steps;
            return false;
        }
        if (cpu.steps == steps || cpu.rareSteps != rareSteps || !Arrays.equals(cpu.registers, registers)) {
            return false;
        }
        if (!hasMemory) {
            hasMemory = true;
            data = cpu.memory.data.clone();
            stack = cpu.memory.stack.clone();
            steps = cpu.steps;
            cycles = cpu.cycles;
            return false;
        }
        looking = false;
        return Arrays.equals(cpu.memory.data, data) && Arrays.equals(cpu.memory.stack, stack);
    }
}
