package grader.lang.aps.machine;

import grader.lang.aps.syntax.Type;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The code of one body while it is written, and the layout of its frame. No slot is used for two things. */
final class Body {
    private static final int OPERANDS_PER_STEP = 5;
    private static final int CELLS_PER_CAPTURE = 4;

    private final @Nullable Body outer;
    private final Budget budget;
    private final List<Code.Line> lines = new ArrayList<>();
    private final Map<Binding, Code.Capture> captures = new LinkedHashMap<>();
    private int slots;
    private int operands;

    /** Where a name is bound, and to what type: a {@link Type.Ref} when the slot holds an address. */
    static final class Binding {
        final Body owner;
        final int slot;
        final Type type;

        Binding(Body owner, Type type) {
            this.owner = owner;
            this.slot = owner.newSlot();
            this.type = type;
        }
    }

    Body(@Nullable Body outer, Budget budget) {
        this.outer = outer;
        this.budget = budget;
    }

    Body inner() {
        return new Body(this, budget);
    }

    int newSlot() {
        return slots++;
    }

    /** The slot of a name here, which is captured when an enclosing body binds it. */
    int slotOf(Binding binding, Position at) {
        if (binding.owner.equals(this) || outer == null) {
            return binding.slot;
        }
        Code.Capture capture = captures.get(binding);
        if (capture == null) {
            budget.allocate(CELLS_PER_CAPTURE, at);
            capture = new Code.Capture(outer.slotOf(binding, at), newSlot());
            captures.put(binding, capture);
        }
        return capture.inner();
    }

    /** Makes the next instruction pay for one more operand. */
    void countOperand() {
        operands++;
    }

    void emit(Instruction instruction, Position at) {
        lines.add(new Code.Line(instruction, 1 + operands / OPERANDS_PER_STEP, at));
        operands = 0;
    }

    /** Adds an instruction that only watches. It is free, so a run meets its limit at the same point without it. */
    void emitProbe(Instruction instruction, Position at) {
        lines.add(new Code.Line(instruction, 0, at));
    }

    void place(Instruction.Label label) {
        label.index = lines.size();
    }

    /** Evaluates an operand now, for a use that comes after other instructions. */
    Operand setAside(Operand operand, Position at) {
        if (operand instanceof Operand.Constant || operand instanceof Operand.Slot) {
            return operand;
        }
        int slot = newSlot();
        emit(new Instruction.Bind(slot, operand), at);
        return new Operand.Slot(slot);
    }

    /** Writes code that runs one of two branches. */
    void choose(Operand condition, Runnable then, Runnable otherwise, Position at) {
        Instruction.Label second = new Instruction.Label();
        Instruction.Label end = new Instruction.Label();
        emit(new Instruction.Branch(condition, false, second), at);
        then.run();
        emit(new Instruction.Jump(end), at);
        place(second);
        otherwise.run();
        place(end);
    }

    Code finish(Code.Kind kind) {
        return new Code(kind, lines, slots, captures.values());
    }
}
