package grader.lang.ocaml.machine;

import static grader.lang.ocaml.machine.Primitive.binary;
import static grader.lang.ocaml.machine.Primitive.general;
import static grader.lang.ocaml.machine.Primitive.unary;

import java.util.Arrays;

/** Arrays. The library checks the ranges that it copies. */
final class ArrayPrimitives {
    private ArrayPrimitives() {}

    static Primitive named(String name) {
        return switch (name) {
            case "array.length" -> unary((machine, array) -> Data.of(elements(array).length));
            case "array.get" ->
                binary((machine, array, index) -> elements(array)[within(index, elements(array).length)]);
            case "array.set" -> general(ArrayPrimitives::set);
            case "array.make" -> binary(ArrayPrimitives::make);
            case "array.sub" -> general(ArrayPrimitives::sub);
            default -> throw Primitive.unknown(name);
        };
    }

    static int within(Data index, int length) {
        if (index.asInt() < 0 || index.asInt() >= length) {
            throw Raise.invalidArgument("index out of bounds");
        }
        return (int) index.asInt();
    }

    private static Data[] elements(Data array) {
        return ((Block) array).fields;
    }

    private static Data set(Machine machine, Data[] arguments) {
        Data[] elements = elements(arguments[0]);
        elements[within(arguments[1], elements.length)] = arguments[2];
        machine.allocate(Census.NUMBER);
        return Data.UNIT;
    }

    private static Data make(Machine machine, Data length, Data content) {
        if (length.asInt() < 0) {
            throw Raise.invalidArgument("Array.make");
        }
        Data[] elements = new Data[machine.reserve(length.asInt(), Census.POINTER)];
        Arrays.fill(elements, content);
        return Block.flat(elements);
    }

    private static Data sub(Machine machine, Data[] arguments) {
        int start = (int) arguments[1].asInt();
        int length = machine.reserve(arguments[2].asInt(), Census.POINTER);
        return Block.flat(Arrays.copyOfRange(elements(arguments[0]), start, start + length));
    }
}
