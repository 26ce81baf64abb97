package grader.grading.trace;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.Verdict;
import grader.grading.state.History;
import grader.grading.state.PlaceNames;
import grader.grading.state.States;
import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The states of one program. Only the steps that change the state count, so a line for any other is optional. */
final class StateTraceQuestion implements Question {
    /** For one run, which is short since a student does it by hand. */
    static final Limits RUN = Limits.GRADING.withSteps(30_000);

    private static final long STEPS_PER_ANSWER = 1_000_000;
    private static final int MOST_NOTES = 5;
    private static final List<List<Recovery>> SINGLES =
            EnumSet.complementOf(EnumSet.of(Recovery.FOLLOW_THROUGH)).stream()
                    .map(List::of)
                    .toList();
    private static final List<List<Recovery>> PAIRS = Stream.of(Recovery.values())
            .flatMap(first -> Stream.of(Recovery.values()).map(second -> List.of(first, second)))
            .toList();

    private static final Text RULES = new Text(
            "You may leave out what a step does not change. A slip costs its own step, and the next steps are judged"
                    + " from what you wrote.",
            "Vous pouvez omettre ce qu'une étape ne change pas. Une erreur ne coûte que son étape : les suivantes sont"
                    + " jugées à partir de ce que vous avez écrit.");
    private static final Text VARIABLES = new Text(
            "Write a line after each definition or statement that changes a value, with `?` for a cell that has not"
                    + " been set. A call is one step.",
            "Écrivez une ligne après chaque définition ou instruction qui change une valeur, avec `?` pour une case"
                    + " non initialisée. Un appel compte pour une étape.");
    private static final Text REFERENCES = new Text(
            "Write the world on a new line each time that it changes. A reference goes by the first name that it is"
                    + " bound to: here {0}.",
            "Écrivez le monde sur une nouvelle ligne chaque fois qu'il change. Une référence porte le premier nom"
                    + " auquel elle est liée : ici {0}.");
    private static final Text STACKS = new Text(
            "Write a line after each instruction that changes a stack, with {0} in this order and the top first.",
            "Écrivez une ligne après chaque instruction qui change une pile, avec {0} dans cet ordre, sommet en tête.");
    private static final Text EXAMPLE = Text.of("{0} {1}\n\n```\n{2}\n```\n");

    private final Stepwise program;
    private final Strategy strategy;
    private final PlaceNames places;
    private final List<Map<String, Datum>> steps = new ArrayList<>();

    StateTraceQuestion(Stepwise program, Strategy strategy, History history) {
        this.program = program;
        this.strategy = strategy;
        this.places = history.places();
        KnownState known = new KnownState(places);
        for (Map<String, Datum> state : history.states()) {
            if (!known.changedIn(state).isEmpty()) {
                steps.add(state);
            }
            known.hold(state);
        }
    }

    @Override
    public List<Mark> mark(String answer) {
        List<Fault> faults = new ArrayList<>();
        List<StateLine> lines = new StateLines(places).read(answer, faults);
        List<Mark> marks = bestMarks(lines);
        if (places.kind() == Stepwise.Places.STACKS && Ledger.earned(marks) < steps.size()) {
            List<Mark> topLast = bestMarks(lines.stream()
                    .map(line -> new StateLine(line.number(), States.reversed(line.state())))
                    .toList());
            marks = Ledger.earned(topLast) > Ledger.earned(marks) ? topLast : marks;
        }
        Stream<Mark> notes = faults.stream().limit(MOST_NOTES).map(fault -> Mark.unreadable(Remarks.IGNORED, 0, fault));
        return Stream.concat(marks.stream(), notes).toList();
    }

    /** What the right recovery is worth may only show once the next mistake is settled too, so pairs are also tried. */
    private List<Mark> bestMarks(List<StateLine> lines) {
        Attempt singly = settle(lines, SINGLES);
        Attempt inPairs = settle(lines, PAIRS);
        // A lone right state is a jump to it, however the steps before it are explained.
        boolean better = Ledger.earned(inPairs.marks()) > Math.max(1, Ledger.earned(singly.marks()));
        return better ? inPairs.marks() : singly.marks();
    }

    /** Settles the mistakes in order, each by the start of the sequel that leaves the most marks. */
    private Attempt settle(List<StateLine> lines, List<List<Recovery>> sequels) {
        List<Recovery> settled = List.of();
        List<Recovery> bestPlan = List.of();
        Attempt best = replay(lines, bestPlan);
        long spent = 0;
        while (settled.size() < best.mistakes() && spent < STEPS_PER_ANSWER) {
            for (List<Recovery> sequel : sequels) {
                List<Recovery> plan = followedBy(settled, sequel);
                Attempt attempt = replay(lines, plan);
                spent += attempt.cost();
                if (Attempt.ORDER.compare(attempt, best) > 0) {
                    best = attempt;
                    bestPlan = plan;
                }
            }
            Recovery chosen = settled.size() < bestPlan.size() ? bestPlan.get(settled.size()) : Recovery.FOLLOW_THROUGH;
            settled = followedBy(settled, List.of(chosen));
        }
        return best;
    }

    private record Attempt(List<Mark> marks, int mistakes, long cost) {
        /** For the same marks, the reading that finds more states right names the mistake better. */
        static final Comparator<Attempt> ORDER = Comparator.comparingInt(
                        (Attempt attempt) -> Ledger.earned(attempt.marks))
                .thenComparingLong(Attempt::statesRecognised);

        private long statesRecognised() {
            return marks.stream()
                    .filter(mark -> mark.line() != null)
                    .filter(mark -> mark.verdict() != Verdict.WRONG || mark.mistake() == Mistake.JUMP_TO_VALUE)
                    .count();
        }
    }

    private Attempt replay(List<StateLine> lines, List<Recovery> plan) {
        Budget budget = new Budget(RUN);
        Replay replay = new Replay(places, lines, plan);
        List<Mark> marks = replay.mark(program, strategy, budget, steps.size());
        return new Attempt(marks, replay.mistakes(), budget.stepsSpent() + lines.size());
    }

    private static List<Recovery> followedBy(List<Recovery> plan, List<Recovery> sequel) {
        return Stream.concat(plan.stream(), sequel.stream()).toList();
    }

    @Override
    public Text instructions() {
        String names = "`" + String.join("`, `", places.names()) + "`";
        return switch (places.kind()) {
            case VARIABLES -> EXAMPLE.with(VARIABLES, RULES, "v = [?, ?]\nv = [?, ?], k = 7\nv = [7, ?], k = 7");
            case REFERENCES -> EXAMPLE.with(REFERENCES.with(names), RULES, "p = 0\np = 0, q = 7\np = 7, q = 7");
            case STACKS -> EXAMPLE.with(STACKS.with(names), RULES, stacksExample());
        };
    }

    private String stacksExample() {
        String others = "[] ".repeat(places.names().size() - 1);
        return "remember 7   " + others + "[7]\nremember 2   " + others + "[2, 7]\nadd          " + others + "[9]";
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(steps.stream().map(States::show).collect(Collectors.joining("\n", "", "\n")));
    }

    @Override
    public int difficulty() {
        return steps.size();
    }
}
