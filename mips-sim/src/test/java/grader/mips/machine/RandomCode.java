package grader.mips.machine;

import grader.mips.image.Addresses;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import grader.mips.image.Origin;
import grader.mips.isa.Instruction;
import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import grader.mips.isa.Register;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Seeded programs over the whole instruction table: one endless loop, with inner loops, calls and rare traps. */
final class RandomCode {
    private static final Set<Opcode> OFTEN_TRAP = EnumSet.of(Opcode.ADD, Opcode.SUB, Opcode.BREAK);
    private static final List<Register> BASES = List.of(Register.GP, Register.SP, Register.FP, Register.K1);
    private static final List<Integer> SYSCALLS = List.of(1, 5, 11, 30, 34, 41);

    private final Random random;
    private final Dialect dialect;
    private final int length;
    private final List<Instruction> text = new ArrayList<>();

    RandomCode(long seed) {
        this.random = new Random(seed);
        this.dialect = random.nextBoolean() ? Dialect.SPIM : Dialect.MARS;
        // The long ones need several regions.
        this.length = random.nextInt(8) == 0 ? 1200 : 20 + random.nextInt(100);
    }

    Executable executable() {
        for (int register = 2; register < 16; register++) {
            add(Opcode.LUI, register, pick(List.of(0, 0, 0x7fff, 0x8000, 0xffff, 0x4049)));
            add(Opcode.ORI, register, register, pick(List.of(0, 1, 7, 0xffff, 1234)));
        }
        add(Opcode.ADDU, Register.FP.number(), Register.GP.number(), 0);
        add(Opcode.ADDU, Register.K1.number(), Register.GP.number(), 0);
        int loop = text.size();
        while (text.size() < loop + length) {
            addAny(loop);
        }
        // $fp goes from the data to the stack and back, so that habits change. In some programs $sp creeps down and $k1
        // up, so that the arrays grow and then run out.
        add(Opcode.ADDIU, Register.K1.number(), Register.K1.number(), random.nextInt(6) == 0 ? 32_000 : 0);
        add(Opcode.XOR, Register.FP.number(), Register.FP.number(), Register.GP.number());
        add(Opcode.XOR, Register.FP.number(), Register.FP.number(), Register.SP.number());
        add(Opcode.ADDIU, Register.SP.number(), Register.SP.number(), random.nextInt(3) == 0 ? -64 : 0);
        add(Opcode.J, wordAddress(loop));
        List<Origin> origins = IntStream.range(0, text.size())
                .mapToObj(index ->
                        new Origin("random", index + 1, 1, text.get(index).disassemble(4 * wordAddress(index))))
                .toList();
        return new Executable(dialect, text, origins, List.of(), Addresses.DATA, dialect.textBase(), Map.of());
    }

    private void addAny(int loop) {
        Opcode opcode = pick(List.of(Opcode.values()));
        if ((OFTEN_TRAP.contains(opcode) || opcode.mnemonic().matches("t(?!r).*")) && random.nextInt(6) > 0) {
            return;
        }
        int here = text.size();
        switch (opcode) {
            case SYSCALL -> {
                add(Opcode.ORI, Register.V0.number(), 0, pick(SYSCALLS));
                add(Opcode.SYSCALL);
            }
            case JAL, JR, JALR -> addCall(opcode, here);
            default ->
                add(
                        opcode,
                        opcode.operands().stream()
                                .mapToInt(operand -> valueOf(opcode, operand, loop))
                                .toArray());
        }
    }

    /** A call of a routine that stands just behind, so that both a forward and a backward jump are made. */
    private void addCall(Opcode opcode, int here) {
        int scratch = Register.K0.number();
        add(Opcode.J, wordAddress(here + 3));
        add(Opcode.ADDIU, 8, 8, 1);
        add(Opcode.JR, Register.RA.number());
        if (opcode == Opcode.JAL) {
            add(Opcode.JAL, wordAddress(here + 1));
            return;
        }
        add(Opcode.LUI, scratch, wordAddress(here + 1) >> 14);
        add(Opcode.ORI, scratch, scratch, 4 * wordAddress(here + 1) & 0xffff);
        add(Opcode.JALR, Register.RA.number(), scratch);
    }

    private int valueOf(Opcode opcode, Operand operand, int loop) {
        int here = text.size();
        return switch (operand) {
            case BASE -> pick(BASES).number();
            case OFFSET ->
                random.nextInt(60) == 0 || opcode.mnemonic().matches(".b.?|.w[lr]")
                        ? random.nextInt(32)
                        : 4 * random.nextInt(8);
            case DISTANCE ->
                random.nextInt(12) == 0 ? -1 - random.nextInt(Math.min(6, here - loop + 1)) : random.nextInt(3);
            case TARGET -> wordAddress(here + 1 + random.nextInt(2));
            default ->
                switch (operand.kind()) {
                    case GENERAL -> random.nextInt(16);
                    case SINGLE -> random.nextInt(8);
                    case PAIR -> 2 * random.nextInt(4);
                    case SIGNED, UNSIGNED -> operand.least() + random.nextInt(operand.most() - operand.least() + 1);
                };
        };
    }

    private int wordAddress(int index) {
        return dialect.textBase() / 4 + index;
    }

    private void add(Opcode opcode, int... values) {
        text.add(Instruction.of(opcode, values));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
