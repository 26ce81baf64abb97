package grader.mips.assembler;

import grader.mips.image.Dialect;
import grader.mips.image.Origin;
import grader.mips.isa.Instruction;
import grader.mips.isa.Opcode;
import java.util.ArrayList;
import java.util.List;

/** The instructions of all units, each with the statement that it comes from. */
final class TextSegment {
    private final int base;
    private final int before;
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private Origin origin = new Origin("", 1, 1, "");

    /** It starts after that many instructions, which it does not hold. */
    TextSegment(Dialect dialect, int before) {
        this.base = dialect.textBase() + 4 * before;
        this.before = before;
    }

    /** Those before it included. */
    int count() {
        return before + instructions.size();
    }

    /** The address of the next instruction. */
    int address() {
        return base + 4 * instructions.size();
    }

    boolean endsWithJump() {
        if (instructions.isEmpty()) {
            return false;
        }
        Opcode last = instructions.get(instructions.size() - 1).opcode();
        return last.isJump() && !last.links();
    }

    /** Says where the instructions from now on come from. */
    void startStatement(Origin statement) {
        origin = statement;
    }

    void add(Instruction instruction) {
        if (count() == Limit.INSTRUCTIONS.most()) {
            Token statement = new Token(Token.Kind.END, "", 0, origin.line(), origin.column(), false);
            throw Mistakes.beyond(Limit.INSTRUCTIONS, statement);
        }
        instructions.add(instruction);
        origins.add(origin);
    }

    /** Adds the instructions of a segment that starts where this one ends. */
    void append(TextSegment next) {
        instructions.addAll(next.instructions);
        origins.addAll(next.origins);
    }

    /** Adds a word that stops whoever runs into it. */
    void addBreak() {
        add(Instruction.of(Opcode.BREAK, 0));
    }

    /** Ends a unit, so that nobody falls from it into the next. The last statement takes the blame. */
    void addFence(String unit) {
        origin = new Origin(unit, origin.unit().equals(unit) ? origin.line() : 1, 1, "break");
        addBreak();
    }

    void setBits(int address, int bits) {
        int index = (address - base) / 4;
        Instruction unfinished = instructions.get(index);
        instructions.set(index, new Instruction(unfinished.opcode(), unfinished.word() | bits));
    }

    /** A word that is no instruction can be loaded, but acts as {@code break}. */
    void setWord(int address, int word) {
        instructions.set((address - base) / 4, Instruction.decode(word).orElse(new Instruction(Opcode.BREAK, word)));
    }

    List<Instruction> instructions() {
        return instructions;
    }

    List<Origin> origins() {
        return origins;
    }
}
