package grader.grading.prediction;

import grader.exercise.Keys;
import grader.grading.Answers;
import grader.grading.kind.Kind;
import grader.grading.kind.Narration;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.program.Behaviour;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import grader.text.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The student says what a program does, and the key comes from running it. */
public final class PredictionKind implements Kind {
    /** Other strategies are only run to name a mistake, so they get little time. */
    private static final Limits RIVAL_LIMITS = Limits.GRADING.withSteps(50_000);

    @Override
    public String name() {
        return "prediction";
    }

    @Override
    public boolean needsProgram() {
        return true;
    }

    @Override
    public Set<String> keys() {
        return Set.of("ask", "strategy", "call");
    }

    @Override
    public String example() {
        return "lazy-affiche";
    }

    @Override
    public Question pose(Setting setting) {
        Keys keys = setting.keys();
        Language language = setting.language();
        List<Aspect> aspects =
                keys.has("ask") ? keys.choices("ask", Spelling.index(List.of(Aspect.values()))) : List.of(Aspect.VALUE);
        List<Strategy> strategies = keys.has("strategy")
                ? keys.choices("strategy", Spelling.index(language.strategies()))
                : language.strategies().subList(0, 1);
        Program program = programOf(setting);
        List<Part> parts = new ArrayList<>();
        Map<Strategy, Behaviour> runs =
                aspects.equals(List.of(Aspect.TYPE)) ? Map.of() : runs(program, language, strategies);
        for (Aspect aspect : aspects) {
            if (aspect == Aspect.TYPE) {
                parts.add(typePart(program, keys));
                continue;
            }
            for (Strategy strategy : strategies) {
                Text full = aspect.label().then(Narration.of(strategy));
                Text shortest = aspects.size() == 1 ? Narration.of(strategy) : full;
                parts.add(runPart(setting, aspect, strategies.size() == 1 ? aspect.label() : shortest, strategy, runs));
            }
        }
        int linesPrinted = strategies.stream()
                .map(runs::get)
                .filter(Objects::nonNull)
                .mapToInt(run -> run.output().size())
                .sum();
        return new PredictionQuestion(List.copyOf(parts), linesPrinted);
    }

    private static Program programOf(Setting setting) {
        Keys keys = setting.keys();
        setting.program().checkScope();
        if (!keys.has("call")) {
            if (setting.program().needsCall()) {
                throw keys.broken(
                        "call", "is missing; this program only defines functions, so name a call such as f(3)");
            }
            return setting.program();
        }
        try {
            Program called = setting.program()
                    .calling(keys.text("call"))
                    .orElseThrow(() -> keys.broken(
                            "call", "does not go with a ." + setting.language().name() + " program"));
            called.checkScope();
            return called;
        } catch (Fault fault) {
            throw keys.broken("call", "is wrong: " + fault.reason().en());
        }
    }

    private static Map<Strategy, Behaviour> runs(Program program, Language language, List<Strategy> asked) {
        Map<Strategy, Behaviour> runs = new EnumMap<>(Strategy.class);
        for (Strategy strategy : language.strategies()) {
            runs.put(strategy, program.observe(strategy, asked.contains(strategy) ? Limits.GRADING : RIVAL_LIMITS));
        }
        return runs;
    }

    private static Part typePart(Program program, Keys keys) {
        Typing typing = program.typing(new Budget(Limits.GRADING))
                .orElseThrow(() -> keys.broken("ask", "cannot be `type`, since the language has no types"));
        Key key = new TypeKey(typing);
        if (key.model().length() > Answers.MAX_CHARACTERS) {
            throw keys.broken("ask", "cannot be `type`, since the type is longer than an answer may be");
        }
        return new Part(Aspect.TYPE, Aspect.TYPE.label(), Aspect.TYPE.label(), key, Map.of());
    }

    private static Part runPart(
            Setting setting, Aspect aspect, Text label, Strategy strategy, Map<Strategy, Behaviour> runs) {
        Map<Strategy, Key> keys = new EnumMap<>(Strategy.class);
        runs.forEach((each, run) -> keyOf(aspect, run, setting.language()).ifPresent(key -> keys.put(each, key)));
        Text full = aspect.label().then(Narration.of(strategy));
        Key key = keys.remove(strategy);
        if (key == null) {
            Text run = Narration.of(Objects.requireNonNull(runs.get(strategy)));
            throw setting.unsuitable(run.en() + ", so that its whole " + full.en() + " is not known");
        }
        return new Part(aspect, label, full, key, keys);
    }

    private static Optional<Key> keyOf(Aspect aspect, Behaviour run, Language language) {
        if (aspect == Aspect.OUTPUT) {
            return run.finished() ? Optional.of(new OutputKey(run.output())) : Optional.empty();
        }
        boolean known = run.finished() || run.ending() instanceof Behaviour.Loops;
        return known ? Optional.of(new ValueKey(language, run.ending())) : Optional.empty();
    }
}
