package grader.mips.machine;

import org.jspecify.annotations.Nullable;

/** The second tier: profiles what is interpreted, compiles what is hot, and runs it. */
final class HotCode {
    private final LoadedProgram program;
    private final Cpu cpu;
    private final Interpreter interpreter;
    private final Tiering tiering;
    private final Profile profile;
    private @Nullable Plan plan;
    private long stepsPerPlan;
    private long stepsUntilPlan;

    HotCode(LoadedProgram program, Cpu cpu, Interpreter interpreter, Tiering tiering) {
        this.program = program;
        this.cpu = cpu;
        this.interpreter = interpreter;
        this.tiering = tiering;
        this.profile = new Profile(program);
        this.stepsPerPlan = tiering.profiledSteps();
        this.stepsUntilPlan = stepsPerPlan;
    }

    /**
     * Runs compiled code for at most {@code cycles}, which is {@link Plan#MOST_OVERSPENT} at least.
     *
     * @return false when nothing ran, and the interpreter must take the next instruction
     */
    boolean advance(long cycles) {
        int index = program.indexOf(cpu.pc);
        if (index < 0) {
            return false;
        }
        Plan current = plan;
        Region region = current == null ? null : current.regionOf(index);
        if (current != null && region != null) {
            if (region.compiled == null && ++region.heat > tiering.regionHeat()) {
                region.compiled = RegionCompiler.compile(program, profile, current, region);
            }
            if (region.compiled != null && current.isEntry(index) && run(region.compiled, current, cycles)) {
                return true;
            }
        }
        profile.record(index, cpu.registers);
        if (--stepsUntilPlan <= 0) {
            replan();
        }
        return false;
    }

    private boolean run(CompiledCode compiled, Plan current, long cycles) {
        long fuel = Fuel.full(Math.min(Fuel.MOST_CYCLES, cycles - Plan.MOST_OVERSPENT));
        long left = compiled.run(cpu, interpreter, program.code, fuel);
        long spent = fuel - left + (cpu.leftMidBlock ? current.spentBefore(program.indexOf(cpu.pc)) : 0);
        cpu.leftMidBlock = false;
        cpu.steps += Fuel.stepsIn(spent);
        cpu.cycles += Fuel.cyclesIn(spent);
        cpu.compiledSteps += Fuel.stepsIn(spent);
        return spent > 0;
    }

    /** The wait doubles, so that a program which keeps changing its habits is not compiled for ever. */
    private void replan() {
        if (profile.takeChange()) {
            plan = new Plan(program, profile);
            stepsPerPlan *= 2;
        }
        stepsUntilPlan = stepsPerPlan;
    }
}
