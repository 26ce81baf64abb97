package grader.grading.prediction;

import grader.grading.kind.Narration;
import grader.grading.kind.Setting;
import grader.grading.state.History;
import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A program's run under each strategy, and the keys that follow from them. */
final class Runs {
    /** Other strategies are only run to name a mistake, so they get little time. */
    private static final Limits RIVAL_LIMITS = Limits.GRADING.withSteps(50_000);

    /** Every state is kept, and a student works the memory out by hand. */
    private static final Limits MEMORY_LIMITS = Limits.GRADING.withSteps(200_000);

    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d*");

    private final Setting setting;
    private final Program program;
    private final Map<Strategy, Behaviour> runs = new EnumMap<>(Strategy.class);

    Runs(Setting setting, Program program, List<Strategy> asked) {
        this.setting = setting;
        this.program = program;
        for (Strategy strategy : setting.language().strategies()) {
            runs.put(strategy, program.observe(strategy, asked.contains(strategy) ? Limits.GRADING : RIVAL_LIMITS));
        }
    }

    int linesPrinted(Strategy strategy) {
        return run(strategy).output().size();
    }

    Part part(Aspect aspect, Text label, Strategy strategy) {
        if (run(strategy).ending() instanceof Behaviour.Fails fails
                && fails.fault().kind() == Fault.Kind.TYPE) {
            throw fails.fault();
        }
        if (aspect == Aspect.VALUE && run(strategy).ending().equals(new Behaviour.Returns(""))) {
            throw setting.unsuitable("has no value; set `ask` to `output`, `memory` or `ending`");
        }
        Text full = aspect.label().then(Narration.of(strategy));
        Key key = keyOf(aspect, strategy).orElse(null);
        if (key instanceof MemoryKey memory && memory.state().isEmpty()) {
            throw setting.unsuitable("leaves nothing in memory");
        }
        if (key == null) {
            throw setting.unsuitable(
                    Narration.of(run(strategy)).en() + ", so that its whole " + full.en() + " is not known");
        }
        Map<Strategy, Key> rivals = new EnumMap<>(Strategy.class);
        for (Strategy other : runs.keySet()) {
            if (other != strategy) {
                rivalOf(key, aspect, other).ifPresent(rival -> rivals.put(other, rival));
            }
        }
        return new Part(aspect, label, full, key, rivals);
    }

    /** A memory with other places, or one too large to follow, cannot be what a student meant. */
    private Optional<Key> rivalOf(Key key, Aspect aspect, Strategy strategy) {
        try {
            return keyOf(aspect, strategy).filter(rival -> placesOf(rival).equals(placesOf(key)));
        } catch (Fault tooLarge) {
            return Optional.empty();
        }
    }

    private static Set<String> placesOf(Key key) {
        return key instanceof MemoryKey memory ? Set.copyOf(memory.places().names()) : Set.of();
    }

    private Optional<Key> keyOf(Aspect aspect, Strategy strategy) {
        Behaviour run = run(strategy);
        Behaviour.Ending ending = run.ending();
        boolean endingIsAll = aspect != Aspect.OUTPUT && aspect != Aspect.MEMORY;
        if (!run.finished() && !(endingIsAll && ending instanceof Behaviour.Loops)) {
            return Optional.empty();
        }
        return switch (aspect) {
            case OUTPUT -> Optional.of(new OutputKey(integersIn(run.output()), ending instanceof Behaviour.Fails));
            case VALUE -> Optional.of(new ValueKey(setting.language(), ending));
            case ENDING -> Optional.of(new EndingKey(ending));
            case FAILING_LINE ->
                Optional.of(new FailingLineKey(
                        ending instanceof Behaviour.Fails fails ? Optional.of(fails.fault()) : Optional.empty()));
            case MEMORY -> Optional.of(memory(strategy));
            case TYPE, VARIABLE_STACK, RESULT_STACK -> Optional.empty();
        };
    }

    /** An OCaml program may print several on a line, or anything else. */
    private List<String> integersIn(List<String> lines) {
        List<String> words = lines.stream()
                .flatMap(SEPARATOR::splitAsStream)
                .filter(word -> !word.isEmpty())
                .toList();
        if (!words.stream().allMatch(INTEGER.asMatchPredicate())) {
            throw setting.unsuitable("prints more than integers, and only those can be predicted");
        }
        return words;
    }

    private Key memory(Strategy strategy) {
        Stepwise states = program.stepwise()
                .orElseThrow(() -> setting.keys().broken("ask", "cannot be `memory`, since the language has none"));
        History history = History.of(states, strategy, MEMORY_LIMITS);
        return new MemoryKey(history.places(), history.last());
    }

    private Behaviour run(Strategy strategy) {
        return Objects.requireNonNull(runs.get(strategy));
    }
}
