package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Variable;
import grader.lang.program.Terminal;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that runs can change: the values of top-level names, the terminal and the random state. For one thread. */
public final class Store {
    /** Host functions that call back use the Java stack, and so does each run that they start. */
    private static final int NESTING_PER_RUN = 20;

    final Terminal terminal;
    final Dice dice = new Dice();
    /** No less than what the reachable values weigh, in bytes. */
    long weight;

    private final IdentityHashMap<Variable, Data> globals = new IdentityHashMap<>();
    private @Nullable Machine running;
    private int nesting;

    public Store(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The value of a top-level variable, unless its definition has not run to its end. */
    public Optional<Data> value(Variable variable) {
        return Optional.ofNullable(globals.get(variable));
    }

    /** Runs phrases until one does not return, and gives the outcome of the last that ran. */
    public Outcome run(List<Phrase> phrases, Budget budget) {
        Outcome outcome = new Outcome.Returned(Data.UNIT);
        for (int i = 0; i < phrases.size() && outcome instanceof Outcome.Returned; i++) {
            outcome = run(phrases.get(i), budget);
        }
        return outcome;
    }

    /** Runs a top-level phrase and keeps what it defines. An expression gives its value, and a definition unit. */
    public Outcome run(Phrase phrase, Budget budget) {
        Data[] captured = new Data[phrase.uses.size()];
        for (int i = 0; i < captured.length; i++) {
            Data used = globals.get(phrase.uses.get(i));
            if (used == null) {
                throw new IllegalStateException("The definition of " + phrase.uses.get(i) + " has not run");
            }
            captured[i] = used;
        }
        Outcome outcome = run(new Data[] {new Closure(phrase.code, captured)}, budget);
        if (phrase.isExpression() || !(outcome instanceof Outcome.Returned returned)) {
            return outcome;
        }
        List<Data> values = returned.value().fields();
        for (int i = 0; i < values.size(); i++) {
            globals.put(phrase.defines.get(i), values.get(i));
        }
        return new Outcome.Returned(Data.UNIT);
    }

    /** Applies a function to its arguments. With none, the value is its own result. */
    public Outcome apply(Data function, List<Data> arguments, Budget budget) {
        if (arguments.isEmpty()) {
            return new Outcome.Returned(function);
        }
        Data[] call = new Data[arguments.size() + 1];
        Arrays.setAll(call, index -> index == 0 ? function : arguments.get(index - 1));
        return run(call, budget);
    }

    private Outcome run(Data[] call, Budget budget) {
        Budget.checkNesting(nesting, running == null ? Position.START : running.at);
        Machine machine = new Machine(this, budget, running);
        running = machine;
        nesting += NESTING_PER_RUN;
        try {
            return machine.run(call);
        } finally {
            nesting -= NESTING_PER_RUN;
            running = machine.outer;
        }
    }

    Data[] roots() {
        return globals.values().toArray(Data[]::new);
    }
}
