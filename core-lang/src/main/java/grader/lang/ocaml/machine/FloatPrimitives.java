package grader.lang.ocaml.machine;

import static grader.lang.ocaml.machine.Primitive.binary;
import static grader.lang.ocaml.machine.Primitive.unary;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Arithmetic on floats. It is strict, so that every machine gives the same bits. */
final class FloatPrimitives {
    private static final int FUNCTION_STEPS = 4;
    private static final double TWO_TO_63 = 0x1p63;

    private FloatPrimitives() {}

    static Primitive named(String name) {
        return switch (name) {
            case "float.add" -> binary((machine, left, right) -> new Real(left.asFloat() + right.asFloat()));
            case "float.sub" -> binary((machine, left, right) -> new Real(left.asFloat() - right.asFloat()));
            case "float.mul" -> binary((machine, left, right) -> new Real(left.asFloat() * right.asFloat()));
            case "float.div" -> binary((machine, left, right) -> new Real(left.asFloat() / right.asFloat()));
            case "float.neg" -> unary((machine, value) -> new Real(-value.asFloat()));
            case "float.pow" -> operation((base, power) -> isOne(base, power) ? 1 : StrictMath.pow(base, power));
            case "float.mod" -> operation((left, right) -> left % right);
            case "float.atan2" -> operation(StrictMath::atan2);
            case "float.hypot" -> operation(StrictMath::hypot);
            case "float.copysign" -> operation(Math::copySign);
            case "float.abs" -> function(Math::abs);
            case "float.sqrt" -> function(StrictMath::sqrt);
            case "float.exp" -> function(StrictMath::exp);
            case "float.expm1" -> function(StrictMath::expm1);
            case "float.log" -> function(StrictMath::log);
            case "float.log10" -> function(StrictMath::log10);
            case "float.log1p" -> function(StrictMath::log1p);
            case "float.cos" -> function(StrictMath::cos);
            case "float.sin" -> function(StrictMath::sin);
            case "float.tan" -> function(StrictMath::tan);
            case "float.acos" -> function(StrictMath::acos);
            case "float.asin" -> function(StrictMath::asin);
            case "float.atan" -> function(StrictMath::atan);
            case "float.cosh" -> function(StrictMath::cosh);
            case "float.sinh" -> function(StrictMath::sinh);
            case "float.tanh" -> function(StrictMath::tanh);
            case "float.ceil" -> function(StrictMath::ceil);
            case "float.floor" -> function(StrictMath::floor);
            case "float.ldexp" ->
                binary((machine, value, power) -> new Real(Math.scalb(value.asFloat(), (int) power.asInt())));
            case "float.of_int" -> unary((machine, value) -> new Real((double) value.asInt()));
            case "float.to_int" -> unary((machine, value) -> Data.of(truncated(value.asFloat())));
            case "float.show" -> unary(Conversions::showFloat);
            case "float.read" -> unary(Numerals::real);
            default -> throw Primitive.unknown(name);
        };
    }

    /** Where C's {@code pow} gives 1 and Java's does not. */
    private static boolean isOne(double base, double power) {
        return base == 1 || (base == -1 && Double.isInfinite(power));
    }

    /** OCaml leaves the result open past 63 bits; on x86-64 it is 0. */
    private static long truncated(double value) {
        return Math.abs(value) < TWO_TO_63 ? (long) value : 0;
    }

    private static Primitive function(DoubleUnaryOperator function) {
        return unary((machine, value) -> {
            machine.spend(FUNCTION_STEPS);
            return new Real(function.applyAsDouble(value.asFloat()));
        });
    }

    private static Primitive operation(DoubleBinaryOperator operation) {
        return binary((machine, left, right) -> {
            machine.spend(FUNCTION_STEPS);
            return new Real(operation.applyAsDouble(left.asFloat(), right.asFloat()));
        });
    }
}
