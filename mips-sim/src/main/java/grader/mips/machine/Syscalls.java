package grader.mips.machine;

import static grader.mips.isa.Register.A0;
import static grader.mips.isa.Register.A1;
import static grader.mips.isa.Register.A2;
import static grader.mips.isa.Register.V0;

import grader.mips.image.Addresses;
import grader.mips.image.Dialect;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Performs system calls. No file opens, the clock counts cycles, and random numbers are the same in every run. */
final class Syscalls {
    private static final int FAILED = -1;
    private static final int FLOAT_ARGUMENT = 12;
    private static final int FLOAT_RESULT = 0;
    private static final int CYCLES_PER_MILLISECOND = 1000;
    private static final int MOST_GENERATORS = 64;

    private final Cpu cpu;
    private final Console console;
    private final boolean spim;
    private final Map<Integer, Random> seeded = new HashMap<>();

    /** Serves every id that was never seeded, so that the first number of each is not the same. */
    private final Random unseeded = new Random(0);

    private long slept;

    Syscalls(Cpu cpu, Console console) {
        this.cpu = cpu;
        this.console = console;
        this.spim = cpu.dialect == Dialect.SPIM;
    }

    void perform() {
        Optional<Syscall> call = Syscall.numbered(cpu.get(V0));
        if (call.isEmpty()) {
            throw Traps.unknownSyscall(cpu.get(V0));
        }
        int argument = cpu.get(A0);
        switch (call.get()) {
            case PRINT_INT -> console.write(Integer.toString(argument));
            case PRINT_UNSIGNED -> console.write(Integer.toUnsignedString(argument));
            case PRINT_HEX -> console.write(Addresses.show(argument));
            case PRINT_BINARY ->
                console.write(Long.toBinaryString(1L << 32 | Integer.toUnsignedLong(argument))
                        .substring(1));
            case PRINT_CHAR -> console.write(argument & 0xff);
            case PRINT_STRING -> printString(argument);
            case PRINT_FLOAT -> printFloat(cpu.fpu.single(FLOAT_ARGUMENT));
            case PRINT_DOUBLE -> printDouble(cpu.fpu.pair(FLOAT_ARGUMENT));
            case READ_INT -> cpu.set(V0, readInt());
            case READ_FLOAT -> cpu.fpu.setSingle(FLOAT_RESULT, (float) readFloat());
            case READ_DOUBLE -> cpu.fpu.setPair(FLOAT_RESULT, readFloat());
            case READ_CHAR -> cpu.set(V0, readChar());
            case READ_STRING -> readString(argument, cpu.get(A1));
            case SBRK -> cpu.set(V0, cpu.memory.allocate(atLeast(0, argument)));
            case EXIT -> cpu.exit(0);
            case EXIT_WITH -> cpu.exit(argument);
            case OPEN -> cpu.set(V0, FAILED);
            case READ -> cpu.set(V0, argument == 0 ? store(cpu.get(A1), console.readLine(cpu.get(A2))) : FAILED);
            case WRITE -> cpu.set(V0, argument == 1 || argument == 2 ? write(cpu.get(A1), cpu.get(A2)) : FAILED);
            case CLOSE, MIDI, MIDI_AND_WAIT -> {}
            case TIME -> time();
            case SLEEP -> slept += Math.max(0, argument);
            case SET_SEED -> seed(argument, cpu.get(A1));
            case RANDOM_INT -> cpu.set(A0, random(argument).nextInt());
            case RANDOM_BELOW -> cpu.set(A0, random(argument).nextInt(atLeast(1, cpu.get(A1))));
            case RANDOM_FLOAT ->
                cpu.fpu.setSingle(FLOAT_RESULT, random(argument).nextFloat());
            case RANDOM_DOUBLE -> cpu.fpu.setPair(FLOAT_RESULT, random(argument).nextDouble());
        }
    }

    private void printString(int start) {
        for (int address = start; cpu.memory.loadByte(address) != 0; address++) {
            console.write(cpu.memory.loadByte(address));
        }
    }

    private void printFloat(float value) {
        console.write(spim ? CNumbers.showFloat(value) : Float.toString(value));
    }

    private void printDouble(double value) {
        console.write(spim ? CNumbers.showDouble(value) : Double.toString(value));
    }

    /** As C's {@code atol}: the digits that the line starts with, or 0. */
    private int readInt() {
        String line = console.readLine().strip();
        boolean negative = line.startsWith("-");
        int value = 0;
        for (int at = negative || line.startsWith("+") ? 1 : 0;
                at < line.length() && Character.isDigit(line.charAt(at));
                at++) {
            value = 10 * value + (line.charAt(at) - '0');
        }
        return negative ? -value : value;
    }

    private double readFloat() {
        String line = console.readLine();
        return line.isEmpty() ? 0 : CNumbers.readFloat(line);
    }

    private int readChar() {
        String read = spim ? console.readLine(1) : console.readLine();
        return read.isEmpty() ? '\n' : read.charAt(0);
    }

    private void readString(int buffer, int size) {
        int room = Math.max(size, 1) - 1;
        String read = spim ? console.readLine(room) : withOneNewline(console.readLine());
        if (size > 0) {
            int length = store(buffer, read.substring(0, Math.min(room, read.length())));
            cpu.memory.storeByte(buffer + length, 0);
        }
    }

    private static String withOneNewline(String line) {
        if (line.endsWith("\r\n")) {
            return line.substring(0, line.length() - 2) + "\n";
        }
        return line.endsWith("\n") ? line : line + "\n";
    }

    private int store(int buffer, String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            cpu.memory.storeByte(buffer + i, bytes.charAt(i));
        }
        return bytes.length();
    }

    private int write(int buffer, int length) {
        for (int i = 0; i < length; i++) {
            console.write(cpu.memory.loadByte(buffer + i));
        }
        return Math.max(length, FAILED);
    }

    private void time() {
        long now = cpu.cycles / CYCLES_PER_MILLISECOND + slept;
        cpu.set(A0, (int) now);
        cpu.set(A1, (int) (now >> 32));
    }

    private void seed(int id, int seed) {
        if (seeded.size() == MOST_GENERATORS) {
            seeded.clear();
        }
        seeded.put(id, new Random(seed));
    }

    private Random random(int id) {
        return seeded.getOrDefault(id, unseeded);
    }

    private int atLeast(int least, int argument) {
        if (argument < least) {
            throw Traps.badArgument(cpu.get(V0), argument);
        }
        return argument;
    }
}
