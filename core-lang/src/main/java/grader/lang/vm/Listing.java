package grader.lang.vm;

import grader.lang.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Machine code whose labels are all defined.
 *
 * @param labels the place of each, which may be just past the last instruction
 * @param model the simplest machine that runs it
 */
record Listing(List<Instruction> instructions, Map<String, Integer> labels, Model model) {
    /** Where each instruction is first used. */
    Map<String, Position> constructs() {
        Map<String, Position> used = new HashMap<>();
        instructions.forEach(each -> used.putIfAbsent(each.opcode().spelling(), each.at()));
        return used;
    }
}
