package grader.mips.assembler;

import grader.mips.assembler.Argument.Kind;
import grader.mips.image.Message;
import grader.mips.isa.Operand;
import java.util.List;
import java.util.StringJoiner;

/** What may stand at one place among an instruction's operands. A list of slots is a form. */
enum Slot {
    REGISTER,
    SINGLE,
    DOUBLE,
    NUMBER,
    REAL,
    ADDRESS,
    TARGET;

    static Slot of(Operand operand) {
        return switch (operand.kind()) {
            case GENERAL -> REGISTER;
            case SINGLE -> SINGLE;
            case PAIR -> DOUBLE;
            case SIGNED, UNSIGNED -> {
                if (operand == Operand.DISTANCE || operand == Operand.TARGET) {
                    yield TARGET;
                }
                yield operand == Operand.OFFSET ? ADDRESS : NUMBER;
            }
        };
    }

    boolean accepts(Argument argument) {
        Kind kind = argument.kind();
        return switch (this) {
            case REGISTER -> kind == Kind.REGISTER;
            case SINGLE -> kind == Kind.FLOAT_REGISTER;
            case DOUBLE -> kind == Kind.FLOAT_REGISTER && argument.register() % 2 == 0;
            case NUMBER -> kind == Kind.VALUE && argument.label() == null;
            case REAL -> kind == Kind.REAL || NUMBER.accepts(argument);
            case ADDRESS -> kind == Kind.VALUE || kind == Kind.BASED;
            case TARGET -> kind == Kind.VALUE;
        };
    }

    static boolean fit(List<Slot> form, List<Argument> arguments) {
        return form.size() == arguments.size() && misfit(form, arguments, 0) < 0;
    }

    /** The index of the one argument that does not fit the form, or -1 when there is not exactly one. */
    static int onlyMisfit(List<Slot> form, List<Argument> arguments) {
        int first = form.size() == arguments.size() ? misfit(form, arguments, 0) : -1;
        return first >= 0 && misfit(form, arguments, first + 1) < 0 ? first : -1;
    }

    private static int misfit(List<Slot> form, List<Argument> arguments, int from) {
        for (int i = from; i < form.size(); i++) {
            if (!form.get(i).accepts(arguments.get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** A statement of that form. */
    static Message example(String mnemonic, List<Slot> form) {
        StringJoiner operands = new StringJoiner(", ", " ", "").setEmptyValue("");
        for (int i = 0; i < form.size(); i++) {
            operands.add(
                    switch (form.get(i)) {
                        case REGISTER -> "$t" + i;
                        case SINGLE, DOUBLE -> "$f" + 2 * i;
                        case NUMBER -> "4";
                        case REAL -> "1.5";
                        case ADDRESS -> "8($sp)";
                        case TARGET -> "label";
                    });
        }
        String example = mnemonic + operands;
        return new Message(example, example.replace("label", "etiquette"));
    }
}
