package grader.similarity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Cuts MIPS instructions into passages that padding, other registers and another order of blocks leave as they are. */
final class Routine {
    private static final int WIDTH = 3;

    /** The registers that a convention gives a role. Any other could be swapped for another. */
    private static final Set<String> FIXED = Set.of("$zero", "$sp", "$ra", "$a0", "$a1", "$v0");

    private Routine() {}

    static void cut(List<Instruction> written, Passages passages) {
        List<Instruction> instructions = withoutPadding(written);
        Shape block = new Shape();
        for (Instruction instruction : instructions) {
            add(instruction, block);
            if (instruction.endsBlock()) {
                block.cut(WIDTH, passages);
                block = new Shape();
            }
        }
        block.cut(WIDTH, passages);
        addReuse(instructions, passages);
    }

    /** Leaves out what does nothing, or sets a register that is only read to compute itself. */
    private static List<Instruction> withoutPadding(List<Instruction> written) {
        Set<String> used = new HashSet<>(FIXED);
        for (Instruction instruction : written) {
            String target = instruction.onlyComputes() ? instruction.operands().get(0) : "";
            for (String operand : instruction.operands()) {
                if (!operand.equals(target)) {
                    used.add(operand);
                }
            }
        }
        List<Instruction> kept = new ArrayList<>(written.size());
        for (Instruction instruction : written) {
            boolean unused = instruction.onlyComputes()
                    && !used.contains(instruction.operands().get(0));
            if (!unused && !instruction.doesNothing()) {
                kept.add(instruction);
            }
        }
        return kept;
    }

    private static void add(Instruction instruction, Shape shape) {
        shape.startUnit(instruction.line());
        shape.fixed(instruction.mnemonic());
        // The size of a frame and the places in it are as free as names.
        boolean onStack = instruction.operands().contains("$sp");
        for (String operand : instruction.operands()) {
            if (isName(operand) || (onStack && Instruction.isNumber(operand))) {
                shape.name(operand);
            } else {
                shape.fixed(operand);
            }
        }
    }

    private static void addReuse(List<Instruction> instructions, Passages passages) {
        long[] outlines = new long[instructions.size()];
        // A sum, so that the order of a name's uses does not matter.
        Map<String, Long> uses = new HashMap<>();
        for (int at = 0; at < outlines.length; at++) {
            List<String> operands = instructions.get(at).operands();
            outlines[at] = instructions.get(at).mnemonic().hashCode();
            for (String operand : operands) {
                outlines[at] = Passages.mix(outlines[at], isName(operand) ? 0 : operand.hashCode());
            }
            for (int place = 0; place < operands.size(); place++) {
                String operand = operands.get(place);
                if (isName(operand)) {
                    uses.put(operand, uses.getOrDefault(operand, 0L) + Passages.mix(outlines[at], place));
                }
            }
        }
        for (int at = 0; at < outlines.length; at++) {
            Instruction instruction = instructions.get(at);
            long hash = outlines[at];
            for (String operand : instruction.operands()) {
                hash = Passages.mix(hash, uses.getOrDefault(operand, 0L));
            }
            passages.add(Evidence.REUSE, hash, instruction.line(), instruction.line());
        }
    }

    private static boolean isName(String operand) {
        return !FIXED.contains(operand) && !Instruction.isNumber(operand);
    }
}
