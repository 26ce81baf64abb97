package grader.mips.assembler;

import grader.mips.image.Addresses;
import grader.mips.isa.Operand;
import grader.mips.isa.Register;
import grader.mips.machine.Trap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A program with one random statement for each form of each mnemonic, in random order. Each statement has its operands
 * set first, and is followed by a line of output with all the registers, the flags and the memory that it can reach.
 */
final class RandomProgram {
    private static final int BUFFER_WORDS = 16;
    private static final int ATTEMPTS = 2000;

    /** Those left out belong to the assembler, the code that prints, and SPIM's start-up. */
    private static final List<Register> FREE = Arrays.stream(Register.values())
            .filter(register -> !Set.of("$at", "$k0", "$k1", "$sp", "$ra").contains(register.toString()))
            .toList();

    private static final int[] EDGES = {
        0, 0, 1, -1, 2, 31, 0x7fff, 0x8000, -0x8000, -0x8001, 0xffff, 0x10000, Integer.MAX_VALUE, Integer.MIN_VALUE
    };

    private final Random random;
    private final Predicate<Case> allowed;
    private final List<Case> cases = new ArrayList<>();

    /** @param values what each operand holds, in order: an integer, a real number, or NaN for an address */
    record Case(Mnemonic mnemonic, List<Slot> form, List<Double> values, String setUp, String statement) {
        String text(int number) {
            // The two instructions after it show whether it jumped, fell through, or skipped one.
            String text = "%sli $k1, 0\n%s\nback: addiu $k1, $k1, 1\naddiu $k1, $k1, 2\ntarget:\n"
                    .formatted(setUp, statement);
            boolean links = mnemonic.opcode().links();
            return (text + (links ? "la $k0, back\nsubu $ra, $ra, $k0\n" : ""))
                    .replace("back", "back" + number)
                    .replace("target", "target" + number);
        }
    }

    RandomProgram(long seed, BiPredicate<Mnemonic, List<Slot>> included, Predicate<Case> allowed) {
        this.random = new Random(seed);
        this.allowed = allowed;
        for (String name : Mnemonics.names()) {
            Mnemonic mnemonic = Mnemonics.named(name);
            for (List<Slot> form : mnemonic.forms()) {
                if (included.test(mnemonic, form)) {
                    cases.add(harmlessCase(mnemonic, form));
                }
            }
        }
        Collections.shuffle(cases, random);
    }

    List<Case> cases() {
        return cases;
    }

    String text() {
        StringBuilder text = new StringBuilder(data()).append("main:\nli $ra, 0\n");
        FREE.subList(1, FREE.size()).forEach(register -> text.append("li %s, %d\n".formatted(register, 0)));
        for (int i = 0; i < cases.size(); i++) {
            text.append(cases.get(i).text(i)).append("sw $k1, saved\nla $k0, show\njalr $k1, $k0\n");
        }
        return text.append("li $v0, 10\nsyscall\n").append(show()).toString();
    }

    private static String data() {
        String words =
                new Random(0).ints(BUFFER_WORDS).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        return ".data\nbuffer: .word " + words + "\nsaved: .space 512\n.text\n";
    }

    /** Copies the registers to just after the buffer, prints both, and returns to {@code $k1}. */
    private static String show() {
        StringBuilder show = new StringBuilder("show: sw $v0, saved+4\nsw $a0, saved+8\nsw $ra, saved+12\n");
        List<String> fetches = new ArrayList<>(List.of("mfhi $k0", "mflo $k0"));
        FREE.forEach(register -> fetches.add("move $k0, " + register));
        IntStream.range(0, 32).forEach(register -> fetches.add("mfc1 $k0, $f" + register));
        fetches.add("li $k0, 1\nbc1t flagged\nli $k0, 0\nflagged:");
        int offset = 16;
        for (String fetch : fetches) {
            show.append(fetch).append("\nsw $k0, saved+").append(offset).append('\n');
            offset += 4;
        }
        return show + """
                li $k0, 0
                more: lw $a0, buffer($k0); li $v0, 1; syscall
                li $a0, 32; li $v0, 11; syscall
                addiu $k0, $k0, 4; blt $k0, %d, more
                li $a0, 10; syscall
                lw $v0, saved+4; lw $a0, saved+8; jr $k1
                """.formatted(4 * BUFFER_WORDS + offset);
    }

    /** A statement that traps ends the program here but not in SPIM, so it is drawn again. */
    private Case harmlessCase(Mnemonic mnemonic, List<Slot> form) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Case drawn = draw(mnemonic, form);
            if (allowed.test(drawn) && !traps(drawn)) {
                return drawn;
            }
        }
        throw new AssertionError("Every " + mnemonic.name() + " " + form + " traps");
    }

    private static boolean traps(Case drawn) {
        try {
            Programs.output(".data\nbuffer: .space 64\n.text\n" + drawn.text(0));
            return false;
        } catch (Trap trap) {
            return true;
        }
    }

    private Case draw(Mnemonic mnemonic, List<Slot> form) {
        Operands operands = new Operands(mnemonic);
        StringJoiner statement = new StringJoiner(", ", mnemonic.name() + " ", "");
        for (int i = 0; i < form.size(); i++) {
            statement.add(operands.draw(form.get(i), i == form.size() - 1));
        }
        List<Double> values = operands.values.stream().map(Supplier::get).toList();
        return new Case(mnemonic, form, values, operands.setUp.toString(), statement.toString());
    }

    private int integer() {
        return switch (random.nextInt(4)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> random.nextInt(7) - 3;
            case 2 -> (short) random.nextInt();
            default -> random.nextInt();
        };
    }

    private double real() {
        return switch (random.nextInt(3)) {
            case 0 -> (random.nextInt(9) - 4) / 2.0;
            case 1 -> (float) (random.nextGaussian() * 100);
            default -> (float) (random.nextGaussian() * Math.pow(10, random.nextInt(24) - 10));
        };
    }

    /** Draws the operands of one statement. They come from few registers, so that some coincide. */
    private final class Operands {
        private final Mnemonic mnemonic;
        private final StringBuilder setUp = new StringBuilder();
        private final List<Supplier<Double>> values = new ArrayList<>();
        private final Map<String, Double> held = new HashMap<>();
        private final int firstRegister = random.nextInt(FREE.size() - 4);
        private final int firstFloat = 2 * random.nextInt(13);

        Operands(Mnemonic mnemonic) {
            this.mnemonic = mnemonic;
        }

        String draw(Slot slot, boolean last) {
            return switch (slot) {
                case REGISTER -> mnemonic.opcode().isJump() ? jumpRegister(last) : register();
                case SINGLE -> floating("li.s", firstFloat + random.nextInt(4));
                case DOUBLE -> floating("li.d", firstFloat + 2 * random.nextInt(4));
                case NUMBER -> number();
                case REAL -> noted(Double.NaN, decimal(real()));
                case ADDRESS -> noted(Double.NaN, address());
                case TARGET -> noted(Double.NaN, mnemonic.rule() == Rule.LOAD_ADDRESS ? "buffer+4" : "target");
            };
        }

        private String noted(double value, String operand) {
            values.add(() -> value);
            return operand;
        }

        private String holding(String register, double value) {
            held.put(register, value);
            values.add(() -> held.get(register));
            return register;
        }

        private String register() {
            Register register = FREE.get(firstRegister + random.nextInt(4));
            boolean pair = mnemonic.rule() == Rule.TWO_WORDS || mnemonic.rule() == Rule.MOVE_DOUBLE;
            if (pair) {
                register = Register.numbered(Register.T0.number() + random.nextInt(8));
            }
            int value = register == Register.ZERO ? 0 : integer();
            setUp.append("li %s, %d\n".formatted(register, value));
            return holding(register.toString(), value);
        }

        private String jumpRegister(boolean last) {
            setUp.append("la $k0, target\n");
            return noted(Double.NaN, last ? "$k0" : "$ra");
        }

        private String floating(String load, int number) {
            double value = real();
            setUp.append("%s $f%d, %s\n".formatted(load, number, decimal(value)));
            return holding("$f" + number, value);
        }

        private String number() {
            List<Operand> fields = mnemonic.opcode().operands();
            int number = switch (mnemonic.rule()) {
                case SHIFT, ROTATE -> random.nextInt(32);
                case LOAD_UPPER -> integer() & 0xffff;
                case PLAIN -> fields.contains(Operand.SIGNED) ? (short) integer() : random.nextInt(8);
                // SPIM complains of a number that the field cannot hold, though it expands the statement.
                case IMMEDIATE ->
                    switch (mnemonic.opcode()) {
                        case AND, OR, XOR -> integer() & 0xffff;
                        default -> (short) integer();
                    };
                default -> integer();
            };
            return noted(number, number > 0 && random.nextBoolean() ? "0x" + Integer.toHexString(number) : "" + number);
        }

        private String address() {
            int offset = random.nextInt(4 * BUFFER_WORDS - 8);
            int part = random.nextInt(offset + 1);
            return switch (random.nextInt(6)) {
                case 0 -> "buffer+" + offset;
                case 1 -> Integer.toString(Addresses.DATA + offset);
                case 2 -> based("buffer+" + part, offset - part);
                case 3 -> based("", Addresses.DATA + offset);
                case 4 -> based("100000", Addresses.DATA + offset - 100_000);
                default -> based(Integer.toString(part - 20), Addresses.DATA + offset - part + 20);
            };
        }

        private String based(String offset, int base) {
            setUp.append("li $k0, %d\n".formatted(base));
            return offset + "($k0)";
        }

        private static String decimal(double value) {
            return String.format(Locale.ROOT, "%.17e", value);
        }
    }
}
