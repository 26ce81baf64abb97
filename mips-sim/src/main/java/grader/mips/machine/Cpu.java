package grader.mips.machine;

import grader.mips.image.Dialect;
import grader.mips.isa.Register;

/** The registers and counters, which every tier reads and writes directly. */
final class Cpu {
    /** The general registers, HI, LO, and {@link Decoded#DISCARD}. */
    final int[] registers = new int[Decoded.DISCARD + 1];

    final Memory memory;
    final Fpu fpu;
    final Dialect dialect;

    int pc;

    /** The last instruction that jumped, which is to blame when there is nothing at {@link #pc}. */
    int lastJump;

    /** Set by compiled code that stops within a block, whose first instructions are then still to be counted. */
    boolean leftMidBlock;

    long steps;
    long compiledSteps;

    /** Counts the instructions that may touch more than the registers above and the memory: syscalls, floats and others. */
    long rareSteps;

    long cycles;
    boolean exited;
    int exitStatus;

    Cpu(Memory memory, Dialect dialect) {
        this.memory = memory;
        this.dialect = dialect;
        this.fpu = new Fpu(dialect);
    }

    int get(Register register) {
        return registers[register.number()];
    }

    void set(Register register, int value) {
        registers[register.number()] = value;
    }

    void exit(int status) {
        exited = true;
        exitStatus = status;
    }
}
