package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Option;
import grader.lang.pcf.syntax.Phrase;
import grader.lang.pcf.syntax.Source;
import grader.lang.pcf.syntax.Term;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Operator;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Derives E, m ⊢ t ↪ v, m′ on a stack of its own.
 *
 * <p>By name it still keeps the value of a thunk that did not use the world. No program can tell, and a recursion of
 * depth n takes n steps instead of n².
 */
final class Machine {
    /** No step allocates more than this, apart from large integers and dynamic bindings. */
    private static final int CELLS_PER_STEP = 4;

    private final Source source;
    private final Strategy strategy;
    private final Budget budget;
    private final Observer observer;
    private final boolean rightToLeft;
    private final Census census;
    private final Binding binding;
    private final World world;
    private final RepeatWatch repeats = new RepeatWatch();
    private final Deque<Frame> stack = new ArrayDeque<>();
    private final Environment empty = new Environment();

    private Phrase phrase;
    private Environment globals = empty;
    private Environment environment = empty;
    private Term term;
    /** The value on its way to the top frame, or null while {@link #term} is being evaluated. */
    private @Nullable Value result;

    private int deepest;

    Machine(Source source, Strategy strategy, Budget budget, Observer observer) {
        source.checkScope();
        this.source = source;
        this.strategy = strategy;
        this.budget = budget;
        this.observer = observer;
        this.rightToLeft = source.has(Option.RIGHT_TO_LEFT);
        this.census = new Census(budget);
        this.binding = new Binding(source.has(Option.DYNAMIC_BINDING), budget, census);
        this.world = new World(observer, repeats);
        this.phrase = source.phrases().get(0);
        this.term = phrase.term();
    }

    /** Evaluates each phrase at once, whatever the strategy, and gives the value of the last. */
    Value run() {
        Value value = Value.UNIT;
        for (Phrase next : source.phrases()) {
            phrase = next;
            term = next.term();
            environment = globals;
            repeats.forget();
            value = evaluate();
            if (next.name().isPresent()) {
                globals = binding.bind(next.name().get(), value, globals, term.at());
                observer.defined(next.name().get(), value);
            }
        }
        return value;
    }

    /** Whether the limit that was just met is in fact a proof that the run would never end. */
    boolean provedToLoop() {
        return repeats.proved();
    }

    /** The most frames that its stack has held. */
    int deepest() {
        return deepest;
    }

    private Value evaluate() {
        while (true) {
            budget.step(term.at());
            census.mayHaveAllocated(CELLS_PER_STEP);
            if (census.isDue()) {
                takeCensus();
            }
            Value value = result;
            result = null;
            if (value == null) {
                descend();
            } else if (stack.isEmpty()) {
                return value;
            } else {
                resume(stack.pop(), value);
            }
        }
    }

    private void descend() {
        if (term instanceof Term.Var variable) { // VAR
            enter(binding.find(variable, environment));
        } else if (term instanceof Term.Num num) { // CONST
            result = new Value.Num(num.value());
        } else if (term instanceof Term.Op op) {
            evaluateFirst(rightToLeft ? op.right() : op.left());
        } else if (term instanceof Term.App app) {
            evaluateFirst(rightToLeft && strategy == Strategy.VALUE ? app.argument() : app.function());
        } else if (term instanceof Term.Ifz ifz) {
            evaluateFirst(ifz.test());
        } else if (term instanceof Term.Fun fun) { // FUN
            result = new Value.Closure(fun, binding.dynamic() ? empty : environment, false);
        } else if (term instanceof Term.Let let) {
            if (strategy == Strategy.VALUE) {
                evaluateFirst(let.bound());
            } else {
                let(let, delay(let.name(), let.bound()));
            }
        } else if (term instanceof Term.Fix fix) {
            fix(fix);
        } else if (term instanceof Term.Typed typed) {
            term = typed.term();
        } else {
            descendImperative();
        }
    }

    private void descendImperative() {
        if (term instanceof Term.Get get) {
            evaluateFirst(get.reference());
        } else if (term instanceof Term.Assign assign) {
            evaluateFirst(rightToLeft ? assign.source() : assign.target());
        } else if (term instanceof Term.Seq seq) {
            sequence(seq, 0);
        } else if (term instanceof Term.Ref ref) {
            if (strategy != Strategy.VALUE && source.has(Option.DELAYED_REF)) {
                allocate(ref, new Thunk(Environment.ANONYMOUS, ref.content(), environment, strategy == Strategy.NEED));
            } else {
                evaluateFirst(ref.content());
            }
        } else if (term instanceof Term.Address address) {
            evaluateFirst(address.variable());
        } else { // VOID
            result = Value.UNIT;
        }
    }

    private void resume(Frame frame, Value value) {
        repeats.returnedTo(stack.size());
        if (frame instanceof Frame.First first) {
            environment = first.environment();
            proceed(first, value);
        } else if (frame instanceof Frame.Second second) {
            Value left = rightToLeft ? value : second.first();
            finish(second.term(), left, rightToLeft ? second.first() : value);
        } else if (frame instanceof Frame.Call call) {
            environment = call.caller();
            Value function = rightToLeft ? value : call.first();
            apply(Premises.closure(function, call.term().function()), rightToLeft ? call.first() : value, call.term());
        } else {
            update((Frame.Update) frame, value);
        }
    }

    private void proceed(Frame.First frame, Value first) {
        Term waiting = frame.term();
        if (waiting instanceof Term.Op op) {
            Premises.integer(first, rightToLeft ? op.right() : op.left());
            evaluateUnder(new Frame.Second(op, first), rightToLeft ? op.left() : op.right());
        } else if (waiting instanceof Term.App app) {
            startCall(app, first);
        } else if (waiting instanceof Term.Ifz ifz) { // IFZ
            term = Premises.integer(first, ifz.test()).signum() == 0 ? ifz.ifZero() : ifz.otherwise();
        } else if (waiting instanceof Term.Get get) { // GET
            enter(world.get(Premises.reference(first, get.reference())));
        } else if (waiting instanceof Term.Assign assign) {
            Value checked = rightToLeft ? first : Premises.reference(first, assign.target());
            evaluateUnder(new Frame.Second(assign, checked), rightToLeft ? assign.target() : assign.source());
        } else if (waiting instanceof Term.Seq seq) {
            if (seq.unitsOnly()) {
                Premises.unit(first, seq.effects().get(frame.index()));
            }
            sequence(seq, frame.index() + 1);
        } else if (waiting instanceof Term.Let let) {
            let(let, first);
        } else if (waiting instanceof Term.Ref ref) {
            allocate(ref, first);
        } else { // ADDRESS
            result = Premises.reference(first, ((Term.Address) waiting).variable());
        }
    }

    private void finish(Term waiting, Value left, Value right) {
        if (waiting instanceof Term.Op op) { // OP
            BigInteger value = op.operator()
                    .apply(Premises.integer(left, op.left()), Premises.integer(right, op.right()), budget, op.at());
            census.mayHaveAllocated(Budget.extraCells(value));
            boolean stops =
                    value.signum() < 0 && op.operator() == Operator.SUB && source.has(Option.NATURAL_SUBTRACTION);
            result = new Value.Num(stops ? BigInteger.ZERO : value);
        } else { // SET
            Term.Assign assign = (Term.Assign) waiting;
            world.set(Premises.reference(left, assign.target()), right, assign);
            result = source.has(Option.ASSIGNMENT_VALUE) ? right : Value.UNIT;
        }
    }

    private void startCall(Term.App app, Value first) {
        Environment caller = binding.dynamic() ? environment : empty;
        if (strategy != Strategy.VALUE) {
            Value.Closure closure = Premises.closure(first, app.function());
            apply(closure, delay(closure.function.parameter(), app.argument()), app);
        } else if (rightToLeft) {
            evaluateUnder(new Frame.Call(app, first, caller), app.function());
        } else {
            evaluateUnder(new Frame.Call(app, Premises.closure(first, app.function()), caller), app.argument());
        }
    }

    private void apply(Value.Closure closure, Slot argument, Term.App app) { // APP
        if (!binding.dynamic()) {
            repeats.entering(closure, argument, stack.size(), app.at());
        }
        environment =
                binding.bind(closure.function.parameter(), argument, binding.around(closure, environment), app.at());
        term = closure.function.body();
    }

    private void let(Term.Let let, Slot slot) { // LET
        environment = binding.bind(let.name(), slot, environment, let.at());
        observer.bound(let, slot);
        term = let.body();
    }

    /** The fixed point of a function is a closure that holds itself. Any other is unfolded at each use of its name. */
    private void fix(Term.Fix fix) { // FIX
        Environment knot = binding.bind(fix.name(), Value.UNIT, environment, fix.at());
        Term body = fix.body() instanceof Term.Typed typed ? typed.term() : fix.body();
        knot.slot = body instanceof Term.Fun fun
                ? new Value.Closure(fun, knot, true)
                : new Thunk(Environment.ANONYMOUS, body, knot, false);
        enter(knot.slot);
    }

    private void sequence(Term.Seq seq, int index) { // SEQ
        if (index == seq.effects().size()) {
            term = seq.last();
        } else {
            evaluateUnder(
                    new Frame.First(seq, environment, index), seq.effects().get(index));
        }
    }

    private void allocate(Term.Ref ref, Slot content) { // REF
        Frame next = stack.peek();
        String variable = next == null ? phrase.name().orElse(Environment.ANONYMOUS) : next.variable(rightToLeft);
        result = world.alloc(content, variable, ref);
    }

    private Slot delay(String name, Term delayed) {
        if (delayed instanceof Term.Var variable && !binding.dynamic()) {
            return binding.find(variable, environment);
        }
        if (delayed instanceof Term.Num num) {
            return new Value.Num(num.value());
        }
        return delayed instanceof Term.Unit
                ? Value.UNIT
                : new Thunk(name, delayed, environment, strategy == Strategy.NEED);
    }

    private void enter(Slot slot) {
        if (!(slot instanceof Thunk thunk)) {
            result = (Value) slot;
        } else if (thunk.value != null) {
            result = thunk.value;
        } else {
            repeats.entering(thunk, Value.UNIT, stack.size(), thunk.term.at());
            environment = thunk.environment;
            evaluateUnder(new Frame.Update(thunk, world.uses()), thunk.term);
        }
    }

    private void update(Frame.Update frame, Value value) {
        Thunk thunk = frame.thunk();
        boolean pure = frame.worldUses() == world.uses();
        if (thunk.shared && !pure) {
            repeats.forget();
        }
        result = thunk.shared || pure ? thunk.keep(value, empty) : value;
    }

    private void evaluateFirst(Term operand) {
        evaluateUnder(new Frame.First(term, environment, 0), operand);
    }

    private void evaluateUnder(Frame frame, Term operand) {
        stack.push(frame);
        deepest = Math.max(deepest, stack.size());
        budget.checkDepth(stack.size(), operand.at());
        term = operand;
    }

    private void takeCensus() {
        List<Slot> held = new ArrayList<>(observer.held());
        if (result != null) {
            held.add(result);
        }
        census.take(List.of(globals, environment), held, stack, term.at());
    }
}
