package grader.lang.expr;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.vm.ValueStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * The big-step semantics, on a stack of its own. It needs no types, and gets stuck where no rule applies. Like the
 * compiled code, it evaluates the right operand first.
 */
final class Evaluator {
    /** A rule is entered, and later concluded. */
    private static final int STEPS_PER_RULE = 3;

    private static final Text NOT_A_BOOLEAN =
            new Text("`if` needs a boolean, and is given `{0}`", "`if` attend un booléen, et reçoit `{0}`");
    private static final Text NOT_COMPUTED =
            new Text("`{0}` is read before it is computed", "`{0}` est lu avant d'être calculé");

    private sealed interface Waiting {}

    /** A rule that has begun so many of its premises. */
    private static final class Premises implements Waiting {
        final Expression conclusion;
        int begun;

        Premises(Expression conclusion) {
            this.conclusion = conclusion;
        }
    }

    /** The end of a scope. Scopes that end together share one, which is why a tail call takes no room. */
    private record ScopeEnd(int variables, int base) implements Waiting {}

    final Memory memory;

    private final Resolved program;
    private final Budget budget;
    private final Observer observer;
    private final ValueStack results;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private int deepest;

    Evaluator(Resolved program, Budget budget, Observer observer) {
        this.program = program;
        this.budget = budget;
        this.observer = observer;
        this.memory = new Memory(program.values().size(), budget);
        this.results = new ValueStack(budget);
    }

    /** Computes every value in order, and gives the last. */
    Optional<Datum> run() {
        Optional<Datum> last = Optional.empty();
        for (int index = 0; index < program.values().size(); index++) {
            last = Optional.of(compute(index));
        }
        return last;
    }

    Datum compute(int index) {
        Declaration.Val declaration = program.values().get(index);
        Datum value = evaluate(declaration.body());
        memory.globals.set(index, value, declaration.body().at());
        observer.computed(declaration, memory);
        return value;
    }

    Datum evaluate(Expression expression) {
        begin(expression);
        while (!waiting.isEmpty()) {
            if (waiting.element() instanceof Premises premises) {
                resume(premises);
            } else {
                observer.scopeEnds(waiting.size());
                ScopeEnd end = (ScopeEnd) waiting.pop();
                memory.locals.truncate(end.variables());
                memory.base = end.base();
            }
        }
        return results.pop();
    }

    /** The most evaluations that waited at once. */
    int deepest() {
        return deepest;
    }

    /** Starts measuring the depth anew. */
    void forgetDepth() {
        deepest = 0;
    }

    private void begin(Expression expression) {
        Position at = expression.at();
        budget.spend(STEPS_PER_RULE, at);
        if (expression instanceof Expression.Literal literal) {
            results.push(literal.value(), at);
        } else if (expression instanceof Expression.Local local) {
            results.push(memory.locals.get(memory.base + local.slot()), at);
        } else if (expression instanceof Expression.Global global) {
            results.push(read(global), at);
        } else if (expression instanceof Expression.Name free) {
            throw stuck(at, Scope.undefinedVariable(free.name()));
        } else {
            waiting.push(new Premises(expression));
            deepest = Math.max(deepest, waiting.size());
            budget.checkDepth(waiting.size(), at);
        }
    }

    private Datum read(Expression.Global global) {
        Datum value = memory.globals.get(global.index());
        if (value instanceof Datum.Unset) {
            throw stuck(global.at(), NOT_COMPUTED.with(Excerpt.of(global.name())));
        }
        return value;
    }

    private void resume(Premises rule) {
        int done = rule.begun++;
        if (rule.conclusion instanceof Expression.Binary binary) {
            ruleOperation(binary, done);
        } else if (rule.conclusion instanceof Expression.If choice) {
            ruleIf(choice, done);
        } else if (rule.conclusion instanceof Expression.Let let) {
            ruleLet(let, done);
        } else {
            ruleCall((Expression.Call) rule.conclusion, done);
        }
    }

    private void ruleOperation(Expression.Binary binary, int done) {
        if (done < 2) {
            begin(done == 0 ? binary.right() : binary.left());
            return;
        }
        waiting.pop();
        Datum left = results.pop();
        Datum right = results.pop();
        results.push(binary.operation().apply(left, right, budget, binary.at()), binary.at());
    }

    private void ruleIf(Expression.If choice, int done) {
        if (done == 0) {
            begin(choice.condition());
            return;
        }
        waiting.pop();
        Datum condition = results.pop();
        if (!(condition instanceof Datum.Bool truth)) {
            throw stuck(choice.at(), NOT_A_BOOLEAN.with(Excerpt.of(condition.show())));
        }
        begin(truth.value() ? choice.ifTrue() : choice.ifFalse());
    }

    private void ruleLet(Expression.Let let, int done) {
        if (done == 0) {
            begin(let.bound());
            return;
        }
        waiting.pop();
        openScope();
        memory.locals.push(results.pop(), let.at());
        observer.bound(let, memory);
        begin(let.body());
    }

    private void ruleCall(Expression.Call call, int done) {
        Declaration.Def function = callee(call);
        if (done < call.arguments().size()) {
            begin(call.arguments().get(done));
            return;
        }
        waiting.pop();
        memory.base = openScope().variables();
        memory.locals.truncate(memory.base);
        int first = results.size() - done;
        for (int i = first; i < results.size(); i++) {
            memory.locals.push(results.get(i), call.at());
        }
        results.truncate(first);
        observer.called(call, function, waiting.size(), memory);
        begin(function.body());
    }

    private Declaration.Def callee(Expression.Call call) {
        if (call.function() == Expression.Call.UNKNOWN) {
            throw stuck(call.at(), Scope.undefinedFunction(call.name()));
        }
        Declaration.Def function = program.functions().get(call.function());
        if (function.parameters().size() != call.arguments().size()) {
            throw stuck(call.at(), Scope.wrongArity(function, call.arguments().size()));
        }
        return function;
    }

    private ScopeEnd openScope() {
        if (waiting.peek() instanceof ScopeEnd shared) {
            return shared;
        }
        ScopeEnd end = new ScopeEnd(memory.locals.size(), memory.base);
        waiting.push(end);
        return end;
    }

    private static Fault stuck(Position at, Text why) {
        return new Fault(Fault.Kind.RUNTIME, at, why);
    }
}
