package grader.lang.rules.proof;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds derivations one after the other, depth first, on a stack of its own.
 *
 * <p>It takes the first goal whose inputs are known, so the order of a rule's premises does not count. Its work is
 * charged to a budget, and passing that throws a {@link Fault}.
 */
public final class Search {
    /** The goals that are left. */
    private record Agenda(Proof goal, @Nullable Agenda rest) {}

    /**
     * The ways to go on from one goal. Each gives the goals that it adds, unless it fails.
     *
     * @param held the steps that the branch took to get here, which bound the memory that it keeps
     */
    private record Choice(
            Iterator<Supplier<Optional<List<Proof>>>> ways,
            @Nullable Agenda rest,
            int mark,
            long held) {}

    private enum Effort {
        ONLY_KNOWN,
        GUESS_CONDITIONS,
        GUESS_JUDGEMENTS
    }

    private final Grammar grammar;
    private final Function<Term.Node, List<Rule>> rules;
    private final int deepest;
    private final Budget budget;
    private final Unifier unifier;
    private final Conditions conditions;
    private final Deque<Choice> choices = new ArrayDeque<>();
    private final List<Proof> roots;
    private final Instance instance;
    private boolean exhaustive = true;

    /**
     * Prepares to derive judgements and side conditions that may hold metavariables.
     *
     * @param rules those to try on a judgement, in order
     * @param deepest the height of the derivations to look for
     */
    public Search(
            Grammar grammar, Function<Term.Node, List<Rule>> rules, List<Term> goals, int deepest, Budget budget) {
        this.grammar = grammar;
        this.rules = rules;
        this.deepest = deepest;
        this.budget = budget;
        this.unifier = new Unifier(budget);
        this.conditions = new Conditions(grammar, unifier, budget);
        this.instance = new Instance(goals);
        this.roots = goals.stream().map(goal -> new Proof(instance.of(goal), 1)).toList();
        List<Supplier<Optional<List<Proof>>>> start = List.of(() -> Optional.of(withComputations(instance, roots)));
        choices.push(new Choice(start.iterator(), null, 0, 0));
    }

    /** Finds the next solution, which {@link #proofs()} and {@link #unifier()} then describe. */
    public boolean next() {
        while (!choices.isEmpty()) {
            Choice choice = choices.getFirst();
            unifier.undo(choice.mark());
            if (!choice.ways().hasNext()) {
                choices.pop();
                continue;
            }
            long start = budget.stepsSpent() - choice.held();
            budget.step(Position.START);
            Optional<List<Proof>> added = choice.ways().next().get();
            if (added.isPresent()) {
                Agenda agenda = prepend(added.get(), choice.rest());
                if (agenda == null) {
                    return true;
                }
                select(agenda, start);
            }
        }
        return false;
    }

    /** One for each goal. */
    public List<Proof> proofs() {
        return roots;
    }

    public Unifier unifier() {
        return unifier;
    }

    /** What a metavariable of the goals stands for in the solution. */
    public Term valueOf(String metavariable) {
        return unifier.resolve(Objects.requireNonNull(instance.unknowns().get(metavariable)));
    }

    /** False once it gave up a branch that was too deep, or had a condition that nothing could decide. */
    public boolean wasExhaustive() {
        return exhaustive;
    }

    private void select(Agenda agenda, long start) {
        for (Effort effort : Effort.values()) {
            List<Proof> waiting = new ArrayList<>();
            for (Agenda at = agenda; at != null; at = at.rest()) {
                budget.step(Position.START);
                Optional<Stream<Supplier<Optional<List<Proof>>>>> ways = waysFrom(at.goal(), effort);
                if (ways.isPresent()) {
                    long held = budget.stepsSpent() - start;
                    unifier.checkMemory(held);
                    choices.push(new Choice(ways.get().iterator(), prepend(waiting, at.rest()), unifier.mark(), held));
                    budget.checkDepth(choices.size(), Position.START);
                    return;
                }
                waiting.add(at.goal());
            }
        }
        exhaustive = false;
    }

    private Optional<Stream<Supplier<Optional<List<Proof>>>>> waysFrom(Proof proof, Effort effort) {
        if (proof.goal() instanceof Term.Call condition) {
            return conditions
                    .ways(condition, effort != Effort.ONLY_KNOWN)
                    .map(ways -> ways.stream().map(way -> () -> solve(way)));
        }
        Term.Node judgement = (Term.Node) proof.goal();
        if (effort != Effort.GUESS_JUDGEMENTS && !hasInputs(judgement)) {
            return Optional.empty();
        }
        List<Rule> candidates = rules.apply(judgement).stream()
                .filter(rule -> mayMatch(rule.conclusion(), judgement))
                .toList();
        if (proof.depth() > deepest && !candidates.isEmpty()) {
            exhaustive = false;
            return Optional.of(Stream.empty());
        }
        return Optional.of(candidates.stream().map(rule -> () -> apply(rule, proof)));
    }

    private boolean hasInputs(Term.Node judgement) {
        Set<Integer> outputs = grammar.formOf(judgement).outputs();
        return IntStream.range(0, judgement.parts().size())
                .allMatch(slot -> outputs.contains(slot)
                        || !(Unifier.follow(judgement.parts().get(slot)) instanceof Term.Unknown));
    }

    /** A quick test that spares making an instance of most rules. */
    private boolean mayMatch(Term pattern, Term goal) {
        budget.step(Position.START);
        Term known = Unifier.follow(goal);
        if (!(pattern instanceof Term.Node node) || known instanceof Term.Unknown) {
            return true;
        }
        if (!(known instanceof Term.Node other) || !node.isLike(other)) {
            return false;
        }
        for (int slot = 0; slot < node.parts().size(); slot++) {
            if (!mayMatch(node.parts().get(slot), other.parts().get(slot))) {
                return false;
            }
        }
        return true;
    }

    private Optional<List<Proof>> solve(List<Conditions.Equation> equations) {
        boolean holds = equations.stream().allMatch(equation -> unifier.unify(equation.one(), equation.other()));
        return holds ? Optional.of(List.of()) : Optional.empty();
    }

    private Optional<List<Proof>> apply(Rule rule, Proof proof) {
        Instance use = new Instance(Stream.concat(Stream.of(rule.conclusion()), rule.premises().stream())
                .toList());
        budget.spend(use.size(), rule.at());
        if (!unifier.unify(use.of(rule.conclusion()), proof.goal())) {
            return Optional.empty();
        }
        List<Proof> premises = rule.premises().stream()
                .map(premise -> new Proof(use.of(premise), proof.depth() + 1))
                .toList();
        proof.derive(rule, premises);
        return Optional.of(withComputations(use, premises));
    }

    /** Conditions come first, so that each is tested as soon as it can be. */
    private static List<Proof> withComputations(Instance use, List<Proof> premises) {
        List<Proof> goals = new ArrayList<>();
        use.computations().forEach(computation -> goals.add(new Proof(computation, 0)));
        goals.addAll(premises);
        goals.sort(Comparator.comparing(goal -> goal.goal() instanceof Term.Node));
        return goals;
    }

    private static @Nullable Agenda prepend(List<Proof> goals, @Nullable Agenda rest) {
        Agenda agenda = rest;
        for (int i = goals.size() - 1; i >= 0; i--) {
            agenda = new Agenda(goals.get(i), agenda);
        }
        return agenda;
    }
}
