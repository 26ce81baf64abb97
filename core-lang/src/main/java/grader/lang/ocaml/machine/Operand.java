package grader.lang.ocaml.machine;

import java.util.function.Function;

/** An expression that calls no function. It is evaluated on the Java stack, which its height bounds. */
abstract class Operand {
    /** How many nodes it has, for the step that pays for it. */
    final int size;

    Operand(Operand... children) {
        size = 1 + sizeOf(children);
    }

    abstract Data value(Machine machine, Data[] locals);

    static int sizeOf(Operand[] operands) {
        int size = 0;
        for (Operand operand : operands) {
            size += operand.size;
        }
        return size;
    }

    /** Evaluates from right to left, as OCaml does. */
    static Data[] values(Operand[] operands, Machine machine, Data[] locals) {
        Data[] values = new Data[operands.length];
        for (int i = operands.length - 1; i >= 0; i--) {
            values[i] = operands[i].value(machine, locals);
        }
        return values;
    }

    /** It has no effect, and gives the same value at any time. */
    abstract static class Stable extends Operand {
        abstract Data read(Data[] locals);

        @Override
        final Data value(Machine machine, Data[] locals) {
            return read(locals);
        }
    }

    static final class Known extends Stable {
        final Data constant;

        Known(Data constant) {
            this.constant = Census.shared(constant);
        }

        @Override
        Data read(Data[] locals) {
            return constant;
        }
    }

    static final class Local extends Stable {
        private final int slot;

        Local(int slot) {
            this.slot = slot;
        }

        @Override
        Data read(Data[] locals) {
            return locals[slot];
        }
    }

    static final class Captured extends Stable {
        private final int index;

        Captured(int index) {
            this.index = index;
        }

        @Override
        Data read(Data[] locals) {
            return ((Closure) locals[0]).captured[index];
        }
    }

    static final class Lambda extends Operand {
        private final Code code;
        private final Operand[] captures;

        Lambda(Code code, Operand[] captures) {
            super(captures);
            this.code = code;
            this.captures = captures;
        }

        @Override
        Data value(Machine machine, Data[] locals) {
            Closure closure = blank(machine);
            fill(closure, machine, locals);
            return closure;
        }

        Closure blank(Machine machine) {
            machine.allocate(Census.weightOf(captures.length));
            return new Closure(code, new Data[captures.length]);
        }

        void fill(Closure closure, Machine machine, Data[] locals) {
            for (int i = 0; i < captures.length; i++) {
                closure.captured[i] = captures[i].value(machine, locals);
            }
        }
    }

    /** Puts its parts together in a new value. */
    static final class Build extends Operand {
        private final Function<Data[], Data> maker;
        private final Operand[] parts;
        private final long weight;

        Build(Function<Data[], Data> maker, Operand[] parts, long weight) {
            super(parts);
            this.maker = maker;
            this.parts = parts;
            this.weight = weight;
        }

        @Override
        Data value(Machine machine, Data[] locals) {
            Data[] values = values(parts, machine, locals);
            machine.allocate(weight);
            return maker.apply(values);
        }
    }

    static final class Field extends Operand {
        private final Operand target;
        private final int index;

        Field(Operand target, int index) {
            super(target);
            this.target = target;
            this.index = index;
        }

        @Override
        Data value(Machine machine, Data[] locals) {
            return ((Block) target.value(machine, locals)).fields[index];
        }
    }

    static final class Update extends Operand {
        private final Operand target;
        private final int index;
        private final Operand content;

        Update(Operand target, int index, Operand content) {
            super(target, content);
            this.target = target;
            this.index = index;
            this.content = content;
        }

        @Override
        Data value(Machine machine, Data[] locals) {
            Data value = content.value(machine, locals);
            ((Block) target.value(machine, locals)).fields[index] = value;
            machine.allocate(Census.NUMBER);
            return Data.UNIT;
        }
    }

    static final class Choice extends Operand {
        private final Operand condition;
        private final Operand then;
        private final Operand otherwise;

        Choice(Operand condition, Operand then, Operand otherwise) {
            super(condition, then, otherwise);
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        Data value(Machine machine, Data[] locals) {
            return (condition.value(machine, locals).asBool() ? then : otherwise).value(machine, locals);
        }
    }
}
