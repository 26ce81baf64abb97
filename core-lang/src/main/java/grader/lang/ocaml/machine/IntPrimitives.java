package grader.lang.ocaml.machine;

import static grader.lang.ocaml.machine.Primitive.binary;
import static grader.lang.ocaml.machine.Primitive.unary;

import grader.lang.ocaml.core.Constructor;

/** Arithmetic on 63 bits. */
final class IntPrimitives {
    private static final long BITS = Long.MAX_VALUE;

    private IntPrimitives() {}

    static Primitive named(String name) {
        return switch (name) {
            case "int.add" -> binary((machine, left, right) -> Data.of(left.asInt() + right.asInt()));
            case "int.sub" -> binary((machine, left, right) -> Data.of(left.asInt() - right.asInt()));
            case "int.mul" -> binary((machine, left, right) -> Data.of(left.asInt() * right.asInt()));
            case "int.div" -> binary((machine, left, right) -> Data.of(left.asInt() / divisor(right)));
            case "int.mod" -> binary((machine, left, right) -> Data.of(left.asInt() % divisor(right)));
            case "int.and" -> binary((machine, left, right) -> Data.of(left.asInt() & right.asInt()));
            case "int.or" -> binary((machine, left, right) -> Data.of(left.asInt() | right.asInt()));
            case "int.xor" -> binary((machine, left, right) -> Data.of(left.asInt() ^ right.asInt()));
            case "int.lsl" -> binary((machine, left, right) -> Data.of(left.asInt() << right.asInt()));
            case "int.lsr" -> binary((machine, left, right) -> Data.of((left.asInt() & BITS) >>> right.asInt()));
            case "int.asr" -> binary((machine, left, right) -> Data.of(left.asInt() >> right.asInt()));
            case "int.neg" -> unary((machine, value) -> Data.of(-value.asInt()));
            case "int.show" -> unary((machine, value) -> machine.string(Long.toString(value.asInt())));
            case "int.read" -> unary(Numerals::integer);
            default -> throw Primitive.unknown(name);
        };
    }

    private static long divisor(Data value) {
        if (value.asInt() == 0) {
            throw Raise.of(Constructor.DIVISION_BY_ZERO);
        }
        return value.asInt();
    }
}
