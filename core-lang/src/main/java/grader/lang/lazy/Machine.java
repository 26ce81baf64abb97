package grader.lang.lazy;

import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates code by value, name or need, left to right, on a stack of its own.
 *
 * <p>By name it still keeps the value of a thunk that printed nothing. No program can tell, and a recursion of depth n
 * takes n steps instead of n².
 */
final class Machine {
    private static final Text NEEDS_ITSELF = new Text(
            "the program loops for ever, since this needs its own value",
            "le programme boucle, car ceci a besoin de sa propre valeur");

    /** No step allocates more than this, apart from large integers. */
    private static final int CELLS_PER_STEP = 4;

    /** Walking this many links of an environment costs a step. */
    private static final int LINKS_PER_STEP = 16;

    private final Strategy strategy;
    private final Budget budget;
    private final Consumer<String> printer;
    private final Deque<Frame> stack = new ArrayDeque<>();

    /** What the caller still holds, which counts against the memory limit. */
    private final List<Thunk> roots = new ArrayList<>();

    private Code code;
    private Environment environment = new Environment();

    /** The value on its way to the top frame, or null while {@link #code} is being evaluated. */
    private @Nullable Value result;

    private int linesPrinted;
    private int deepest;
    private int censuses;
    private long liveCells;
    private long cellsUntilCensus;
    private boolean provedToLoop;

    Machine(Code program, Strategy strategy, Budget budget, Consumer<String> printer) {
        this.code = program;
        this.strategy = strategy;
        this.budget = budget;
        this.printer = printer;
        this.cellsUntilCensus = budget.limits().memory();
    }

    /** The program's value. A list's elements may still be thunks. */
    Value evaluate() {
        Value value = run();
        roots.add(Thunk.of(value));
        return value;
    }

    /** The value of a part of the program's value. */
    Value force(Thunk thunk) {
        result = null;
        enter(thunk, code.at());
        Value value = run();
        roots.add(Thunk.of(value));
        return value;
    }

    /** Whether the limit that was just met is in fact a proof that the run would never end. */
    boolean provedToLoop() {
        return provedToLoop;
    }

    /** The most frames that its stack has held. */
    int deepest() {
        return deepest;
    }

    private Value run() {
        while (true) {
            budget.step(code.at());
            cellsUntilCensus -= CELLS_PER_STEP;
            if (cellsUntilCensus < 0) {
                takeCensus();
            }
            Value value = result;
            if (value == null) {
                descend();
            } else if (stack.isEmpty()) {
                return value;
            } else {
                result = null;
                resume(stack.pop(), value);
            }
        }
    }

    private void descend() {
        if (code instanceof Code.Variable variable) {
            enter(lookUp(variable), variable.at());
        } else if (code instanceof Code.Constant constant) {
            result = new Value.Int(constant.value());
        } else if (code instanceof Code.Apply apply) {
            evaluateFirst(apply.function());
        } else if (code instanceof Code.Arithmetic arithmetic) {
            evaluateFirst(arithmetic.left());
        } else if (code instanceof Code.IfZero ifz) {
            evaluateFirst(ifz.test());
        } else if (code instanceof Code.Lambda lambda) {
            result = new Value.Closure(lambda, environment);
        } else if (code instanceof Code.Bind bind) {
            bind(bind);
        } else if (code instanceof Code.Case match) {
            evaluateFirst(match.list());
        } else if (code instanceof Code.Cons cons) {
            construct(cons);
        } else if (code instanceof Code.Print print) {
            evaluateFirst(print.argument());
        } else {
            result = new Value.Nil();
        }
    }

    private void resume(Frame frame, Value value) {
        if (frame instanceof Frame.Continue next) {
            environment = next.environment();
            proceed(next.code(), value);
        } else if (frame instanceof Frame.Finish finish) {
            finish(finish.code(), finish.first(), value);
        } else {
            update(((Frame.Update) frame).thunk(), value);
        }
    }

    private void proceed(Code waiting, Value first) {
        if (waiting instanceof Code.Apply apply) { // BETA
            if (strategy == Strategy.VALUE) {
                closure(first, apply);
                evaluateSecond(apply, first, apply.argument());
            } else {
                call(closure(first, apply), delay(apply.argument()));
            }
        } else if (waiting instanceof Code.Arithmetic arithmetic) {
            integer(first, arithmetic.left());
            evaluateSecond(arithmetic, first, arithmetic.right());
        } else if (waiting instanceof Code.IfZero ifz) { // IFZ-0, IFZ-N
            code = integer(first, ifz.test()).signum() == 0 ? ifz.ifZero() : ifz.otherwise();
        } else if (waiting instanceof Code.Bind bind) { // by value, once the bound term is evaluated
            code = bind.body();
        } else if (waiting instanceof Code.Case match) {
            select(match, first);
        } else if (waiting instanceof Code.Cons cons) {
            evaluateSecond(cons, first, cons.tail());
        } else { // AFFICHE
            print(integer(first, ((Code.Print) waiting).argument()), waiting.at());
            result = first;
        }
    }

    private void finish(Code waiting, Value first, Value second) {
        if (waiting instanceof Code.Arithmetic op) { // OP
            BigInteger value =
                    op.operator().apply(integer(first, op.left()), integer(second, op.right()), budget, op.at());
            cellsUntilCensus -= Budget.extraCells(value);
            result = new Value.Int(value);
        } else if (waiting instanceof Code.Apply apply) {
            call(closure(first, apply), Thunk.of(second));
        } else {
            result = new Value.Cons(Thunk.of(first), Thunk.of(second));
        }
    }

    private void bind(Code.Bind bind) { // LET, LET-REC
        Thunk thunk = bind.recursive() ? new Thunk() : delay(bind.bound());
        environment = environment.with(thunk);
        if (bind.recursive()) {
            thunk.delay(bind.bound(), environment);
        }
        if (strategy == Strategy.VALUE) {
            push(new Frame.Continue(bind, environment));
            enter(thunk, bind.bound().at());
        } else {
            code = bind.body();
        }
    }

    private void construct(Code.Cons cons) {
        if (strategy == Strategy.VALUE) {
            evaluateFirst(cons.head());
        } else {
            result = new Value.Cons(delay(cons.head()), delay(cons.tail()));
        }
    }

    private void select(Code.Case match, Value list) {
        if (list instanceof Value.Cons cons) { // MATCH-CONS
            environment = environment.with(cons.head()).with(cons.tail());
            code = match.ifCons();
        } else if (list instanceof Value.Nil) { // MATCH-NIL
            code = match.ifNil();
        } else {
            throw Faults.notAList(match.at());
        }
    }

    private void call(Value.Closure closure, Thunk argument) {
        environment = closure.environment().with(argument);
        code = closure.lambda().body();
    }

    private void enter(Thunk thunk, Position at) {
        result = thunk.value();
        if (result != null) {
            return;
        }
        if (thunk.isRunning()) {
            provedToLoop = true;
            // By name, a loop that prints is left to show its output until a limit stops it.
            if (strategy != Strategy.NAME || !thunk.hasPrinted(linesPrinted)) {
                throw new Fault(Fault.Kind.LIMIT, at, NEEDS_ITSELF);
            }
        }
        thunk.start(linesPrinted);
        push(new Frame.Update(thunk));
        code = thunk.code();
        environment = thunk.environment();
    }

    private void update(Thunk thunk, Value value) {
        if (strategy == Strategy.NAME && thunk.hasPrinted(linesPrinted)) {
            thunk.stop();
        } else {
            thunk.thaw(value);
        }
        result = value;
    }

    private Thunk delay(Code delayed) {
        return delayed instanceof Code.Variable variable ? lookUp(variable) : new Thunk().delay(delayed, environment);
    }

    private Thunk lookUp(Code.Variable variable) {
        budget.spend(variable.distance() / LINKS_PER_STEP, variable.at());
        return environment.at(variable.distance());
    }

    private void evaluateFirst(Code operand) {
        push(new Frame.Continue(code, environment));
        code = operand;
    }

    private void evaluateSecond(Code waiting, Value first, Code operand) {
        push(new Frame.Finish(waiting, first));
        code = operand;
    }

    private void push(Frame frame) {
        stack.push(frame);
        deepest = Math.max(deepest, stack.size());
        budget.checkDepth(stack.size(), code.at());
    }

    private void print(BigInteger integer, Position at) {
        String line = integer.toString();
        budget.print(line.length() + 1, at);
        linesPrinted++;
        printer.accept(line);
    }

    private void takeCensus() {
        Census census = new Census(++censuses);
        environment.report(census);
        roots.forEach(census::meet);
        stack.forEach(census::meet);
        if (result != null) {
            census.meet(result);
        }
        budget.release(liveCells);
        liveCells = census.total();
        budget.allocate(liveCells, code.at());
        // A run that stays just under the limit must not spend all its time on counting.
        long limit = budget.limits().memory();
        cellsUntilCensus = Math.max(limit - liveCells, limit / 2);
    }

    private static BigInteger integer(Value value, Code from) {
        if (value instanceof Value.Int integer) {
            return integer.value();
        }
        throw Faults.notAnInteger(from.at());
    }

    private static Value.Closure closure(Value value, Code.Apply from) {
        if (value instanceof Value.Closure closure) {
            return closure;
        }
        throw Faults.notAFunction(from.at());
    }
}
