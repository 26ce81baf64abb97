package grader.lang.aps.machine;

import java.util.List;

/** Finds the calls after which a body only returns. They are the loops of APS0, so they must not use up memory. */
final class TailCalls {
    private TailCalls() {}

    static Code.Line[] marked(List<Code.Line> body) {
        Code.Line[] lines = body.toArray(new Code.Line[0]);
        for (int i = 0; i < lines.length; i++) {
            Code.Line line = lines[i];
            if (line.instruction() instanceof Instruction.Invoke call && onlyReturns(lines, i + 1, call.slot())) {
                lines[i] = new Code.Line(call.asTail(), line.cost(), line.at());
            }
        }
        return lines;
    }

    /** Follows a result out of the conditionals around its call. A jump always goes forward. */
    private static boolean onlyReturns(Code.Line[] lines, int from, int resultSlot) {
        Operand result = new Operand.Slot(resultSlot);
        int next = from;
        while (next < lines.length) {
            Instruction instruction = lines[next++].instruction();
            if (instruction instanceof Instruction.Jump jump) {
                next = jump.target().index;
            } else if (instruction instanceof Instruction.Bind bind && result.equals(bind.value())) {
                result = new Operand.Slot(bind.slot());
            } else {
                return instruction instanceof Instruction.Return end
                        && (result.equals(end.result()) || Instruction.Return.VOID.equals(end));
            }
        }
        return false;
    }
}
