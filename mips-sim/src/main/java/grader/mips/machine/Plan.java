package grader.mips.machine;

import grader.mips.image.Executable;
import grader.mips.isa.Opcode;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts the instructions that have run into {@link Region}s, each small enough for the JVM to optimise as one method. */
final class Plan {
    /** HotSpot compiles no method of more than 8,000 bytes, and that includes what it inlines. */
    private static final int REGION_BYTES = 5500;

    private static final int PLAIN_BYTES = 8;
    private static final int ACCESS_BYTES = 30;
    private static final int JUMP_BYTES = 36;
    private static final int TARGET_BYTES = 8;

    /** No path through a region costs more without meeting a test of the fuel. */
    static final int MOST_OVERSPENT = REGION_BYTES / PLAIN_BYTES * (Pipeline.MOST + Pipeline.TAKEN);

    private final Decoded[] code;
    private final Executable executable;
    private final Profile profile;
    private final @Nullable Region[] regions;
    private final BitSet leaders = new BitSet();
    private final BitSet entries = new BitSet();
    private final BitSet loopHeads = new BitSet();

    /** For each instruction, the {@link Fuel} that those before it in its block cost. */
    private final long[] spentBefore;

    Plan(LoadedProgram program, Profile profile) {
        this.code = program.code;
        this.executable = program.executable();
        this.profile = profile;
        this.regions = new Region[code.length];
        this.spentBefore = new long[code.length];
        for (int start = 0; start < code.length; ) {
            start = cutRegion(start);
        }
        for (int index = 0; index < code.length; index++) {
            markEdgesFrom(index);
        }
        leaders.or(entries);
        for (int index = 1; index < code.length; index++) {
            if (regions[index] != null && !leaders.get(index)) {
                spentBefore[index] = spentThrough(index - 1);
            }
        }
    }

    /** The region that runs this instruction, or null when it is left to the interpreter. */
    @Nullable
    Region regionOf(int index) {
        return index >= 0 && index < regions.length ? regions[index] : null;
    }

    /** Whether a block starts here. */
    boolean isLeader(int index) {
        return leaders.get(index);
    }

    /** Whether compiled code can be entered here. */
    boolean isEntry(int index) {
        return entries.get(index);
    }

    boolean isLoopHead(int index) {
        return loopHeads.get(index);
    }

    long spentBefore(int index) {
        return index < 0 ? 0 : spentBefore[index];
    }

    long spentThrough(int index) {
        return spentBefore[index] + Fuel.charge(1, code[index].cost());
    }

    /** Makes the region that starts here, and gives where the next starts: after a routine's end when it can. */
    private int cutRegion(int start) {
        int end = start;
        int afterReturn = start;
        for (int bytes = 0; end < code.length && bytes + sizeOf(end) <= REGION_BYTES; end++) {
            bytes += sizeOf(end);
            afterReturn = code[end].opcode() == Opcode.JR && bytes > REGION_BYTES / 3 ? end + 1 : afterReturn;
        }
        end = end < code.length && afterReturn > start ? afterReturn : end;
        Region region = new Region(start, end);
        for (int index = start; index < end; index++) {
            regions[index] = isCompilable(index) ? region : null;
        }
        return end;
    }

    private int sizeOf(int index) {
        if (!isCompilable(index)) {
            return profile.habit(index) == Profile.Habit.NEVER_RAN ? 0 : JUMP_BYTES;
        }
        Opcode opcode = code[index].opcode();
        if (opcode.isJump() || opcode.isBranch()) {
            return JUMP_BYTES + TARGET_BYTES * profile.targetsOf(index).size();
        }
        return Operations.isShort(opcode) ? PLAIN_BYTES : ACCESS_BYTES;
    }

    /** A syscall may act before it traps, so it could not be tried and then run again. */
    private boolean isCompilable(int index) {
        Decoded it = code[index];
        Opcode opcode = it.opcode();
        if (profile.habit(index) == Profile.Habit.NEVER_RAN || opcode == Opcode.SYSCALL) {
            return false;
        }
        boolean rareBranch = opcode.isBranch() && (opcode.links() || opcode.skipsWhenNotTaken());
        return !rareBranch && (!it.hasTarget() || executable.indexOf(it.constant()) >= 0);
    }

    private void markEdgesFrom(int index) {
        Decoded it = code[index];
        if (profile.isIndirectTarget(index) || index == 0) {
            entries.set(index);
        }
        if (it.opcode().isJump() || it.opcode().isBranch()) {
            leaders.set(index + 1);
        }
        boolean ran = profile.habit(index) != Profile.Habit.NEVER_RAN;
        if (!sameRegion(index, index + 1)) {
            (ran && !it.opcode().isJump() ? entries : leaders).set(index + 1);
        }
        int target = ran && it.hasTarget() ? executable.indexOf(it.constant()) : -1;
        if (target >= 0) {
            markJump(index, target);
        }
        for (int usual : profile.targetsOf(index)) {
            markJump(index, usual);
        }
    }

    /** Every cycle has a jump that goes back, so the fuel is tested where those land. */
    private void markJump(int from, int to) {
        leaders.set(to);
        if (to <= from) {
            loopHeads.set(to);
        }
        if (to <= from || !sameRegion(from, to)) {
            entries.set(to);
        }
    }

    private boolean sameRegion(int one, int other) {
        return regionOf(one) != null && Objects.equals(regionOf(one), regionOf(other));
    }
}
