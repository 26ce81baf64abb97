package grader.lang.aps.machine;

import grader.lang.aps.syntax.Command;
import grader.lang.program.Datum;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.math.BigInteger;
import java.util.List;

/** One action of the {@link Machine}. */
sealed interface Instruction {
    void execute(Machine machine);

    /** The target of a jump, which is known once the code before it is written. */
    final class Label {
        int index;
    }

    /** Binds a name, or sets a result aside. */
    record Bind(int slot, Operand value) implements Instruction {
        @Override
        public void execute(Machine machine) {
            machine.bind(slot, value.value(machine));
        }
    }

    /** SET: the address first, then the value. */
    record Store(Operand address, Operand value) implements Instruction {
        @Override
        public void execute(Machine machine) {
            Address cell = (Address) address.value(machine);
            machine.write(cell.block(), cell.index(), value.value(machine));
        }
    }

    /** ALLOC. Its result goes to a slot at once, where a census sees it. */
    record Allocate(int slot, Operand length, Position at) implements Instruction {
        private static final Text NOT_POSITIVE = new Text(
                "`alloc` needs a length of at least 1, not {0}",
                "`alloc` demande une longueur d'au moins 1, et non {0}");

        @Override
        public void execute(Machine machine) {
            BigInteger wanted = Integers.big(length.value(machine));
            if (wanted.signum() <= 0) {
                throw new Fault(Fault.Kind.RUNTIME, at, NOT_POSITIVE.with(Excerpt.of(wanted)));
            }
            boolean huge = wanted.bitLength() >= Integer.SIZE;
            machine.bind(slot, machine.allocate(huge ? Integer.MAX_VALUE : wanted.intValue()));
        }
    }

    /** ECHO. */
    record Echo(Operand value) implements Instruction {
        @Override
        public void execute(Machine machine) {
            machine.print(Integers.show(value.value(machine), machine));
        }
    }

    /** Goes to the label when the condition has the given value. */
    record Branch(Operand condition, boolean when, Label target) implements Instruction {
        @Override
        public void execute(Machine machine) {
            if (condition.holds(machine) == when) {
                machine.jump(target.index);
            }
        }
    }

    /** Goes to the label. */
    record Jump(Label target) implements Instruction {
        @Override
        public void execute(Machine machine) {
            machine.jump(target.index);
        }
    }

    /** APP and APPR for a function, CALL and CALLR for a procedure. The result goes to the slot. */
    record Invoke(int slot, Code.Kind kind, Operand callee, List<Operand> arguments, boolean tail, Position at)
            implements Instruction {
        private static final Text NOT_A_FUNCTION = new Text(
                "a procedure is applied as a function: it needs `CALL`",
                "une procédure est appliquée comme une fonction : il faut `CALL`");
        private static final Text NOT_A_PROCEDURE = new Text(
                "`CALL` is given a function, not a procedure", "`CALL` reçoit une fonction, pas une procédure");

        Invoke(int slot, Code.Kind kind, Operand callee, List<Operand> arguments, Position at) {
            this(slot, kind, callee, arguments, false, at);
        }

        Invoke asTail() {
            return new Invoke(slot, kind, callee, arguments, true, at);
        }

        @Override
        public void execute(Machine machine) {
            Closure closure = (Closure) callee.value(machine);
            machine.call(closure, arguments, slot, tail);
            if (closure.code.kind != kind) {
                throw new Fault(Fault.Kind.RUNTIME, at, kind == Code.Kind.FUNCTION ? NOT_A_FUNCTION : NOT_A_PROCEDURE);
            }
        }
    }

    /** Ends a body. */
    record Return(Operand result) implements Instruction {
        /** What a procedure gives, and nothing reads. */
        static final Return VOID = new Return(new Operand.Constant(Datum.UNIT));

        @Override
        public void execute(Machine machine) {
            machine.leave(result.value(machine));
        }
    }

    /** Comes before each test of a loop. After a turn that changed no cell, every turn will be the same. */
    record CheckProgress(int slot) implements Instruction {
        /** What the slot holds before the first turn. */
        static final Operand NO_TURN = new Operand.Constant(-1L);

        @Override
        public void execute(Machine machine) {
            if ((Long) machine.slot(slot) == machine.changes()) {
                throw new EndlessLoop();
            }
            machine.bind(slot, machine.changes());
        }
    }

    /** Shows the watcher a step. Only code that is compiled for one has any. */
    record Report(Command done, Visible names) implements Instruction {
        @Override
        public void execute(Machine machine) {
            machine.report(new Snapshot(done, names, machine));
        }
    }
}
