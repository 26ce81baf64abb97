package grader.lang.aps.machine;

import grader.lang.aps.syntax.Expression;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import grader.lang.source.Text;

/** An expression that calls no closure and allocates no vector, so that Java's stack is enough to evaluate it. */
sealed interface Operand {
    Text UNSET = new Text("`{0}` is read before it is initialised", "`{0}` est lu avant d'être initialisé");

    /** A {@link Long}, {@link BigInteger}, {@link Boolean}, {@link Block}, {@link Closure} or {@link Address}. */
    Object value(Machine machine);

    default boolean holds(Machine machine) {
        return (Boolean) value(machine);
    }

    /** NUM, TRUE and FALSE. */
    record Constant(Object constant) implements Operand {
        @Override
        public Object value(Machine machine) {
            return constant;
        }
    }

    /** ID2 and LID: what a name is bound to. Also a result that was set aside. */
    record Slot(int slot) implements Operand {
        @Override
        public Object value(Machine machine) {
            return machine.slot(slot);
        }
    }

    /** ID1: the content of the cell that a name is bound to. */
    record Variable(int slot, Expression.Name name) implements Operand {
        @Override
        public Object value(Machine machine) {
            Object content = ((Address) machine.slot(slot)).content();
            if (content == null) {
                throw new Fault(Fault.Kind.RUNTIME, name.at(), UNSET.with(Excerpt.of(name.name())));
            }
            return content;
        }
    }

    /** VAR. */
    record NewCell() implements Operand {
        @Override
        public Object value(Machine machine) {
            machine.reserve(Address.CELLS);
            return Address.fresh();
        }
    }

    /** IF1 and IF0; also AND, OR and {@code not}, with a constant for a branch. */
    record Choice(Operand condition, Operand then, Operand otherwise) implements Operand {
        @Override
        public Object value(Machine machine) {
            return condition.holds(machine) ? then.value(machine) : otherwise.value(machine);
        }
    }

    /** PRIM2, for {@code add sub mul div}. */
    record Arithmetic(Operator operator, Operand left, Operand right, Position at) implements Operand {
        @Override
        public Object value(Machine machine) {
            return Integers.apply(operator, left.value(machine), right.value(machine), machine, at);
        }
    }

    /** PRIM2, for {@code lt} (the sign -1) and {@code eq} (the sign 0). */
    record Comparison(int sign, Operand left, Operand right) implements Operand {
        @Override
        public Object value(Machine machine) {
            return holds(machine);
        }

        @Override
        public boolean holds(Machine machine) {
            return Integers.compare(left.value(machine), right.value(machine), machine) == sign;
        }
    }

    /** LEN. */
    record Length(Operand vector) implements Operand {
        @Override
        public Object value(Machine machine) {
            return (long) ((Block) vector.value(machine)).cells.length;
        }
    }

    /** NTH. */
    record Nth(Operand vector, Operand index, Position at) implements Operand {
        @Override
        public Object value(Machine machine) {
            return ((Block) vector.value(machine)).read(index.value(machine), at);
        }
    }

    /** LNTH. */
    record ElementAddress(Operand vector, Operand index, Position at) implements Operand {
        @Override
        public Object value(Machine machine) {
            Block block = (Block) vector.value(machine);
            return new Address(block, block.checkIndex(index.value(machine), at));
        }
    }

    /** VSET: the bounds are checked once all three arguments have their values. */
    record Update(Operand vector, Operand index, Operand element, Position at) implements Operand {
        @Override
        public Object value(Machine machine) {
            Block block = (Block) vector.value(machine);
            Object place = index.value(machine);
            Object content = element.value(machine);
            machine.write(block, block.checkIndex(place, at), content);
            return block;
        }
    }

    /** ABS, and the definitions FUN and PROC. */
    record NewClosure(Code code) implements Operand {
        @Override
        public Object value(Machine machine) {
            return code.close(machine);
        }
    }
}
