package grader.mips.machine;

import grader.mips.image.Addresses;
import grader.mips.image.Executable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What the interpreter has seen each instruction do. Compiled code assumes more of the same, and leaves otherwise. */
final class Profile {
    /** How an instruction has behaved. */
    enum Habit {
        NEVER_RAN,
        PLAIN,
        TOUCHES_DATA,
        TOUCHES_STACK,
        /** It touched more than one segment, or divided by 0 or -1. */
        VARIED
    }

    private static final int MOST_TARGETS = 6;

    private final Decoded[] code;
    private final Habit[] habits;
    private final Map<Integer, Set<Integer>> targets = new HashMap<>();
    private final BitSet indirectTargets = new BitSet();
    private final Executable executable;
    private boolean changed;

    Profile(LoadedProgram program) {
        this.code = program.code;
        this.executable = program.executable();
        this.habits = new Habit[code.length];
        Arrays.fill(habits, Habit.NEVER_RAN);
    }

    /** To be called before the instruction runs. */
    void record(int index, int[] registers) {
        Decoded it = code[index];
        Habit now = habitOf(it, registers);
        if (habits[index] != now && habits[index] != Habit.VARIED) {
            habits[index] = habits[index] == Habit.NEVER_RAN ? now : Habit.VARIED;
            changed = true;
        }
        if (it.jumpsByRegister()) {
            recordTarget(index, executable.indexOf(registers[it.rs()]));
        }
    }

    /** Whether anything new was seen since this was last asked. */
    boolean takeChange() {
        boolean was = changed;
        changed = false;
        return was;
    }

    Habit habit(int index) {
        return habits[index];
    }

    /** The first few instructions that this {@code jr} or {@code jalr} went to. */
    Set<Integer> targetsOf(int index) {
        return targets.getOrDefault(index, Set.of());
    }

    boolean isIndirectTarget(int index) {
        return indirectTargets.get(index);
    }

    private void recordTarget(int index, int target) {
        if (target < 0) {
            return;
        }
        changed |= !indirectTargets.get(target);
        indirectTargets.set(target);
        targets.putIfAbsent(index, new TreeSet<>());
        if (targetsOf(index).size() < MOST_TARGETS) {
            targetsOf(index).add(target);
        }
    }

    private static Habit habitOf(Decoded it, int[] registers) {
        return switch (it.opcode()) {
            case LW, SW, LB, LBU, SB -> segmentOf(registers[it.rs()] + it.constant());
            case DIV, DIVU -> registers[it.rt()] == 0 || registers[it.rt()] == -1 ? Habit.VARIED : Habit.PLAIN;
            default -> Habit.PLAIN;
        };
    }

    private static Habit segmentOf(int address) {
        if (address < Addresses.DATA_SEGMENT) {
            return Habit.VARIED;
        }
        return address < Addresses.STACK_TOP / 2 ? Habit.TOUCHES_DATA : Habit.TOUCHES_STACK;
    }
}
