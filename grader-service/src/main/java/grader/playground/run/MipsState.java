package grader.playground.run;

import grader.lang.source.Excerpt;
import grader.mips.image.Addresses;
import grader.mips.image.Executable;
import grader.mips.isa.Instruction;
import grader.mips.isa.Locations;
import grader.mips.isa.Register;
import grader.mips.machine.Machine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a machine as rows: the registers that its program uses, the top of the stack, and the start of the data. */
final class MipsState {
    private static final int MOST_WORDS = 64;
    private static final int FLOAT_REGISTERS = 32;

    private final Executable executable;
    private final Machine machine;
    private final Map<Integer, String> labels = new HashMap<>();
    private long used = (1L << Register.SP.number()) | (1L << Register.V0.number());
    private int usedFloats;

    MipsState(Executable executable, Machine machine) {
        this.executable = executable;
        this.machine = machine;
        for (Instruction instruction : executable.text()) {
            used |= instruction.reads() | instruction.writes();
            usedFloats |= instruction.floatReads() | instruction.floatWrites();
        }
        executable
                .labels()
                .values()
                .forEach(unit -> new TreeMap<>(unit)
                        .forEach((label, address) -> labels.putIfAbsent(address, Excerpt.of(label))));
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        registers(cells);
        int top = machine.get(Register.SP) & -4;
        if (isInStack(top)) {
            words(Area.STACK, top, Addresses.STACK_POINTER + 4, cells);
        }
        words(Area.HEAP, machine.memory().heapStart(), machine.memory().heapEnd(), cells);
        words(Area.DATA, Addresses.DATA, executable.dataEnd(), cells);
        return cells;
    }

    private void registers(List<Cell> cells) {
        for (int location = 1; location <= Locations.LO; location++) {
            if ((used & (1L << location)) != 0) {
                cells.add(new Cell(Area.REGISTERS, location, nameOf(location), show(machine.get(location))));
            }
        }
        for (int number = 0; number < FLOAT_REGISTERS; number++) {
            if (usesFloat(number)) {
                cells.add(new Cell(Area.REGISTERS, Locations.LO + 1 + number, "$f" + number, showFloat(number)));
            }
        }
    }

    private static String nameOf(int location) {
        return switch (location) {
            case Locations.HI -> "hi";
            case Locations.LO -> "lo";
            default -> Register.numbered(location).toString();
        };
    }

    private boolean usesFloat(int number) {
        return (usedFloats & (1 << number)) != 0;
    }

    /** The bits do not say whether an even register is alone or half of a pair, so both readings are given. */
    private String showFloat(int number) {
        int bits = machine.getFloat(number);
        String single = Float.toString(Float.intBitsToFloat(bits));
        if (number % 2 != 0 || !usesFloat(number + 1)) {
            return single;
        }
        long pair = ((long) machine.getFloat(number + 1) << 32) | Integer.toUnsignedLong(bits);
        return single + " (double " + Double.longBitsToDouble(pair) + ")";
    }

    private void words(Area area, int from, int to, List<Cell> cells) {
        int count = to > from ? (to - from + 3) / 4 : 0;
        for (int i = 0; i < Math.min(count, MOST_WORDS); i++) {
            int address = from + (4 * i);
            String name = labels.containsKey(address) ? " " + labels.get(address) : "";
            cells.add(new Cell(
                    area,
                    address,
                    Addresses.show(address) + name,
                    show(machine.memory().loadWord(address))));
        }
        if (count > MOST_WORDS) {
            cells.add(new Cell(area, Integer.MAX_VALUE, "…", ""));
        }
    }

    /** In hexadecimal if it can be an address, so that its target can be found. */
    private String show(int word) {
        boolean inData =
                word >= Addresses.DATA_SEGMENT && word <= machine.memory().heapEnd();
        boolean inText = word == Addresses.EXIT || executable.indexOf(word) >= 0;
        return inData || inText || isInStack(word) ? Addresses.show(word) : Integer.toString(word);
    }

    private static boolean isInStack(int address) {
        return address > Addresses.STACK_TOP - Bounds.MIPS.stackBytes() && address <= Addresses.STACK_POINTER;
    }
}
