package grader.mips.assembler;

import grader.mips.isa.Opcode;
import java.util.List;

/**
 * The name of an instruction or pseudo-instruction.
 *
 * @param opcode the instruction at the heart of its expansion
 * @param condition the number of a floating-point comparison, else 0
 */
record Mnemonic(String name, Rule rule, Opcode opcode, int condition) {
    List<List<Slot>> forms() {
        return rule.forms(opcode);
    }

    boolean accepts(List<Argument> arguments) {
        for (List<Slot> form : forms()) {
            if (Slot.fit(form, arguments)) {
                return true;
            }
        }
        return false;
    }
}
