package grader.lang.ocaml.machine;

import grader.lang.source.Position;
import org.jspecify.annotations.Nullable;

/** What an {@code external} of the library does. It never calls an OCaml function. */
interface Primitive {
    Operand appliedTo(Operand[] arguments, @Nullable Position at);

    /** Each family makes a primitive only when it is asked for, which keeps start-up short. */
    static Primitive named(String name) {
        return switch (name.substring(0, Math.max(0, name.indexOf('.')))) {
            case "int" -> IntPrimitives.named(name);
            case "float" -> FloatPrimitives.named(name);
            case "string" -> StringPrimitives.named(name);
            case "array" -> ArrayPrimitives.named(name);
            case "io" -> WorldPrimitives.named(name);
            default -> GenericPrimitives.named(name);
        };
    }

    static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException("No primitive is called " + name);
    }

    @FunctionalInterface
    interface Unary extends Primitive {
        Data apply(Machine machine, Data argument);

        @Override
        default Operand appliedTo(Operand[] arguments, @Nullable Position at) {
            Operand only = arguments[0];
            return new Operand(arguments) {
                @Override
                Data value(Machine machine, Data[] locals) {
                    Data argument = only.value(machine, locals);
                    machine.reach(at);
                    return apply(machine, argument);
                }
            };
        }
    }

    @FunctionalInterface
    interface Binary extends Primitive {
        Data apply(Machine machine, Data left, Data right);

        @Override
        default Operand appliedTo(Operand[] arguments, @Nullable Position at) {
            Operand first = arguments[0];
            Operand second = arguments[1];
            return new Operand(arguments) {
                @Override
                Data value(Machine machine, Data[] locals) {
                    Data right = second.value(machine, locals);
                    Data left = first.value(machine, locals);
                    machine.reach(at);
                    return apply(machine, left, right);
                }
            };
        }
    }

    @FunctionalInterface
    interface General extends Primitive {
        Data apply(Machine machine, Data[] arguments);

        @Override
        default Operand appliedTo(Operand[] arguments, @Nullable Position at) {
            return new Operand(arguments) {
                @Override
                Data value(Machine machine, Data[] locals) {
                    Data[] values = values(arguments, machine, locals);
                    machine.reach(at);
                    return apply(machine, values);
                }
            };
        }
    }

    static Primitive unary(Unary body) {
        return body;
    }

    static Primitive binary(Binary body) {
        return body;
    }

    static Primitive general(General body) {
        return body;
    }
}
