package grader.lang.ocaml.machine;

import static grader.lang.ocaml.machine.Primitive.binary;
import static grader.lang.ocaml.machine.Primitive.general;
import static grader.lang.ocaml.machine.Primitive.unary;

import java.util.Arrays;
import java.util.List;

/** Strings and bytes. The library checks the ranges that it copies. */
final class StringPrimitives {
    private StringPrimitives() {}

    static Primitive named(String name) {
        return switch (name) {
            case "string.length" -> unary((machine, string) -> Data.of(bytes(string).length));
            case "string.get" -> binary(StringPrimitives::get);
            case "string.set" -> general(StringPrimitives::set);
            case "string.make" -> binary(StringPrimitives::make);
            case "string.sub" -> general(StringPrimitives::sub);
            case "string.blit" -> general(StringPrimitives::blit);
            case "string.append" -> binary(StringPrimitives::append);
            case "string.join" -> binary(StringPrimitives::join);
            case "string.escape" -> unary((machine, string) -> Str.from(Spelling.escaped(text(machine, string), '"')));
            case "string.escape_char" ->
                unary((machine, code) ->
                        machine.string(Spelling.escaped(Character.toString((int) code.asInt()), '\'')));
            default -> throw Primitive.unknown(name);
        };
    }

    /** A string as Java text, with room set aside for the copies that escaping or padding it will make. */
    static String text(Machine machine, Data string) {
        machine.reserve(bytes(string).length, 16);
        return string.asString();
    }

    private static byte[] bytes(Data string) {
        return ((Str) string).bytes;
    }

    private static Data get(Machine machine, Data string, Data index) {
        byte[] bytes = bytes(string);
        return Data.of(bytes[ArrayPrimitives.within(index, bytes.length)] & 0xFF);
    }

    private static Data set(Machine machine, Data[] arguments) {
        byte[] bytes = bytes(arguments[0]);
        bytes[ArrayPrimitives.within(arguments[1], bytes.length)] = (byte) arguments[2].asInt();
        return Data.UNIT;
    }

    private static Data make(Machine machine, Data length, Data character) {
        if (length.asInt() < 0) {
            throw Raise.invalidArgument("Bytes.create");
        }
        byte[] bytes = new byte[machine.reserve(length.asInt(), 1)];
        Arrays.fill(bytes, (byte) character.asInt());
        return new Str(bytes);
    }

    private static Data sub(Machine machine, Data[] arguments) {
        int start = (int) arguments[1].asInt();
        return new Str(
                Arrays.copyOfRange(bytes(arguments[0]), start, start + machine.reserve(arguments[2].asInt(), 1)));
    }

    private static Data blit(Machine machine, Data[] arguments) {
        copy(bytes(sub(machine, new Data[] {arguments[0], arguments[1], arguments[4]})), bytes(arguments[2]), (int)
                arguments[3].asInt());
        return Data.UNIT;
    }

    private static Data append(Machine machine, Data left, Data right) {
        byte[] both = Arrays.copyOf(bytes(left), machine.reserve((long) bytes(left).length + bytes(right).length, 1));
        copy(bytes(right), both, bytes(left).length);
        return new Str(both);
    }

    private static Data join(Machine machine, Data separator, Data list) {
        List<Data> pieces = list.elements();
        machine.spend(pieces.size());
        long length = (long) bytes(separator).length * Math.max(0, pieces.size() - 1);
        for (Data piece : pieces) {
            length += bytes(piece).length;
        }
        byte[] joined = new byte[machine.reserve(length, 1)];
        int filled = 0;
        for (int i = 0; i < pieces.size(); i++) {
            if (i > 0) {
                filled = copy(bytes(separator), joined, filled);
            }
            filled = copy(bytes(pieces.get(i)), joined, filled);
        }
        return new Str(joined);
    }

    private static int copy(byte[] source, byte[] target, int start) {
        for (int i = 0; i < source.length; i++) {
            target[start + i] = source[i];
        }
        return start + source.length;
    }
}
