package grader.lang.lazy;

import grader.lang.program.Behaviour;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * Proves that a program gives no value, which running it to a limit cannot show.
 *
 * <p>It is a 0-CFA in which an integer is known by its sign: the least fixed point of what each piece of code that is
 * reached may evaluate to. It over-approximates, so a program with no such outcome has no value.
 */
final class FlowAnalysis {
    /** Enough integers to reach every sign that an operation can give. */
    private static final List<BigInteger> SAMPLES =
            LongStream.rangeClosed(-2, 2).mapToObj(BigInteger::valueOf).toList();

    /** The signs of the integers, and the functions and list cells, that some code may evaluate to. */
    private static final class Outcomes {
        private final Set<Integer> signs = new TreeSet<>();
        private final CodeSet structures = new CodeSet();

        boolean isEmpty() {
            return signs.isEmpty() && structures.members().isEmpty();
        }
    }

    /** Code by identity, in the order in which it came, so that the work done is the same in every run. */
    private record CodeSet(List<Code> members, Set<Code> index) {
        CodeSet() {
            this(new ArrayList<>(), Collections.newSetFromMap(new IdentityHashMap<>(2)));
        }

        boolean add(Code code) {
            return index.add(code) && members.add(code);
        }
    }

    private final boolean strict;
    private final Budget budget;
    private final List<Code> reached = new ArrayList<>();
    private final IdentityHashMap<Code, Outcomes> outcomes = new IdentityHashMap<>();
    private final Map<Code.Binder, CodeSet> bindings = new HashMap<>();
    private boolean changed;
    private boolean mayFail;

    private FlowAnalysis(Strategy strategy, Budget budget) {
        this.strict = strategy == Strategy.VALUE;
        this.budget = budget;
    }

    /** What can be proved of a run that met {@code limit}. */
    static Behaviour.Ending ending(Code program, Strategy strategy, Fault limit, Limits limits) {
        FlowAnalysis analysis = new FlowAnalysis(strategy, new Budget(limits));
        try {
            if (analysis.mayReturn(program)) {
                return new Behaviour.Unknown(limit);
            }
        } catch (Fault analysisTooLong) {
            return new Behaviour.Unknown(limit);
        }
        return analysis.mayFail ? new Behaviour.NeverReturns(limit) : new Behaviour.Loops();
    }

    private boolean mayReturn(Code program) {
        Outcomes ofProgram = need(program);
        while (changed && ofProgram.isEmpty()) {
            changed = false;
            for (int i = 0; i < reached.size(); i++) {
                budget.step(reached.get(i).at());
                visit(reached.get(i), need(reached.get(i)));
            }
        }
        return !ofProgram.isEmpty();
    }

    private void visit(Code code, Outcomes into) {
        if (code instanceof Code.Constant constant) {
            changed |= into.signs.add(constant.value().signum());
        } else if (code instanceof Code.Variable variable) {
            List.copyOf(boundTo(variable.binder()).members()).forEach(bound -> flow(bound, into));
        } else if (code instanceof Code.Apply apply) {
            apply(apply, into);
        } else if (code instanceof Code.Bind bind) {
            bind(bind.binder(), bind.bound());
            if (passes(bind.bound())) {
                flow(bind.body(), into);
            }
        } else if (code instanceof Code.Arithmetic arithmetic) {
            compute(arithmetic, into);
        } else if (code instanceof Code.IfZero ifz) {
            signs(ifz.test()).forEach(sign -> flow(sign == 0 ? ifz.ifZero() : ifz.otherwise(), into));
        } else if (code instanceof Code.Print print) {
            changed |= into.signs.addAll(signs(print.argument()));
        } else if (code instanceof Code.Case match) {
            select(match, into);
        } else if (!(code instanceof Code.Cons cons) || (passes(cons.head()) && passes(cons.tail()))) {
            changed |= into.structures.add(code);
        }
    }

    private void apply(Code.Apply apply, Outcomes into) {
        for (Code function : structures(apply.function())) {
            if (!(function instanceof Code.Lambda lambda)) {
                mayFail = true;
            } else if (passes(apply.argument())) {
                bind(lambda.parameter(), apply.argument());
                flow(lambda.body(), into);
            }
        }
    }

    private void select(Code.Case match, Outcomes into) {
        for (Code list : structures(match.list())) {
            if (list instanceof Code.Cons cons) {
                bind(match.head(), cons.head());
                bind(match.tail(), cons.tail());
                flow(match.ifCons(), into);
            } else if (list instanceof Code.Nil) {
                flow(match.ifNil(), into);
            } else {
                mayFail = true;
            }
        }
    }

    private void compute(Code.Arithmetic arithmetic, Outcomes into) {
        for (BigInteger left : samples(arithmetic.left())) {
            for (BigInteger right : samples(arithmetic.right())) {
                budget.step(arithmetic.at());
                if (arithmetic.operator() == Operator.DIV && right.signum() == 0) {
                    mayFail = true;
                } else {
                    changed |= into.signs.add(arithmetic
                            .operator()
                            .apply(left, right, budget, arithmetic.at())
                            .signum());
                }
            }
        }
    }

    /** Whether evaluation gets past an argument: always when it is delayed, and by value only if it may return. */
    private boolean passes(Code argument) {
        return !strict || !need(argument).isEmpty();
    }

    private List<BigInteger> samples(Code code) {
        List<Integer> signs = signs(code);
        return SAMPLES.stream()
                .filter(sample -> signs.contains(sample.signum()))
                .toList();
    }

    private List<Integer> signs(Code code) {
        mayFail |= !need(code).structures.members().isEmpty();
        return List.copyOf(need(code).signs);
    }

    private List<Code> structures(Code code) {
        mayFail |= !need(code).signs.isEmpty();
        budget.spend(need(code).structures.members().size(), code.at());
        return List.copyOf(need(code).structures.members());
    }

    private void flow(Code from, Outcomes into) {
        Outcomes source = need(from);
        budget.spend(1L + source.structures.members().size(), from.at());
        changed |= into.signs.addAll(List.copyOf(source.signs));
        for (Code structure : List.copyOf(source.structures.members())) {
            if (into.structures.add(structure)) {
                budget.allocate(1, from.at());
                changed = true;
            }
        }
    }

    private void bind(Code.Binder binder, Code bound) {
        changed |= boundTo(binder).add(bound);
    }

    private CodeSet boundTo(Code.Binder binder) {
        return bindings.computeIfAbsent(binder, unseen -> new CodeSet());
    }

    private Outcomes need(Code code) {
        return outcomes.computeIfAbsent(code, unseen -> {
            reached.add(code);
            changed = true;
            return new Outcomes();
        });
    }
}
