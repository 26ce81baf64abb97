package grader.lang.ocaml.machine;

import grader.lang.source.Position;
import org.jspecify.annotations.Nullable;

/** A piece of work that takes bounded time, and names the next. Its fields are set while it is compiled, then never. */
abstract class Step {
    /** Not a {@link Pass}, whose initialisation another thread may have begun. */
    static final Step END = new Step(0) {
        @Override
        Step run(Machine machine, Data[] locals) {
            return this;
        }
    };

    /** Applies the result of a call to the arguments that the call did not take. */
    static final Step APPLY_RESULT = new Step(0) {
        @Override
        Step run(Machine machine, Data[] locals) {
            return machine.apply(locals);
        }
    };

    /** In the place of a slot: the value is returned. */
    static final int TAIL = -1;

    private static final int NODES_PER_STEP = 4;

    final int cost;
    /** Where it is in the program; nowhere for the library's. */
    @Nullable
    Position at;

    Step next = this;

    Step(int nodes) {
        cost = 1 + (nodes / NODES_PER_STEP);
    }

    abstract Step run(Machine machine, Data[] locals);

    /** Does nothing: the start of a loop or of a function. */
    static final class Pass extends Step {
        Pass() {
            super(0);
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            return next;
        }
    }

    static final class Assign extends Step {
        private final int slot;
        private final Operand value;

        Assign(int slot, Operand value) {
            super(value.size);
            this.slot = slot;
            this.value = value;
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            locals[slot] = value.value(machine, locals);
            return next;
        }
    }

    static final class Return extends Step {
        private final Operand value;

        Return(Operand value) {
            super(value.size);
            this.value = value;
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            return machine.give(value.value(machine, locals));
        }
    }

    static final class Call extends Step {
        private final int slot;
        /** The function, then the arguments. */
        private final Operand[] call;

        Call(int slot, Operand[] call) {
            super(Operand.sizeOf(call));
            this.slot = slot;
            this.call = call;
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            // Reading a variable has no effect, so it may come before the arguments.
            if (call[0] instanceof Operand.Stable function
                    && function.read(locals) instanceof Closure closure
                    && closure.code.arity() == call.length - 1) {
                Data[] variables = new Data[closure.code.slots()];
                for (int i = call.length - 1; i > 0; i--) {
                    variables[i] = call[i].value(machine, locals);
                }
                variables[0] = closure;
                await(machine);
                return machine.enter(closure.code, variables);
            }
            Data[] values = Operand.values(call, machine, locals);
            await(machine);
            return machine.apply(values);
        }

        private void await(Machine machine) {
            machine.reach(at);
            if (slot != TAIL) {
                machine.push(next, slot, false);
            }
        }
    }

    /** A step with a second way out. */
    abstract static class Fork extends Step {
        Step otherwise = this;

        Fork(int nodes) {
            super(nodes);
        }
    }

    static final class Branch extends Fork {
        private final Operand condition;

        Branch(Operand condition) {
            super(condition.size);
            this.condition = condition;
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            return condition.value(machine, locals).asBool() ? next : otherwise;
        }
    }

    static final class Test extends Fork {
        private final Operand subject;
        private final Sieve pattern;

        Test(Operand subject, Sieve pattern, int patternSize) {
            super(subject.size + patternSize);
            this.subject = subject;
            this.pattern = pattern;
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            return pattern.passes(subject.value(machine, locals), locals) ? next : otherwise;
        }
    }

    /** Goes on with the next index of a {@code for} loop, unless this one was the last. */
    static final class Advance extends Fork {
        private final int index;
        private final int last;
        private final int stride;

        Advance(int index, int last, int stride) {
            super(0);
            this.index = index;
            this.last = last;
            this.stride = stride;
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            long current = locals[index].asInt();
            locals[index] = Int.valueOf(current + stride);
            return current == locals[last].asInt() ? otherwise : next;
        }
    }

    /** From here to {@link Unguard}, an exception goes into {@code slot}, and the other way is taken. */
    static final class Guard extends Fork {
        private final int slot;

        Guard(int slot) {
            super(0);
            this.slot = slot;
        }

        @Override
        Step run(Machine machine, Data[] locals) {

            machine.push(otherwise, slot, true);
            return next;
        }
    }

    static final class Unguard extends Step {
        Unguard() {
            super(0);
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            machine.dropHandler();
            return next;
        }
    }

    static final class Throw extends Step {
        private final Operand exception;
        private final boolean again;

        Throw(Operand exception, boolean again) {
            super(exception.size);
            this.exception = exception;
            this.again = again;
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            Data value = exception.value(machine, locals);
            machine.reach(at);
            return again ? machine.raiseAgain(value) : machine.raise(value);
        }
    }

    /** Makes functions that may call each other, in the slots from {@code first}. */
    static final class Tie extends Step {
        private final int first;
        private final Operand.Lambda[] functions;

        Tie(int first, Operand.Lambda[] functions) {
            super(Operand.sizeOf(functions));
            this.first = first;
            this.functions = functions;
        }

        @Override
        Step run(Machine machine, Data[] locals) {
            for (int i = 0; i < functions.length; i++) {
                locals[first + i] = functions[i].blank(machine);
            }
            for (int i = 0; i < functions.length; i++) {
                functions[i].fill((Closure) locals[first + i], machine, locals);
            }
            return next;
        }
    }
}
