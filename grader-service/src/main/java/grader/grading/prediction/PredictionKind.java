package grader.grading.prediction;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Narration;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The student says what a program does, and the key comes from running it. */
public final class PredictionKind implements Kind {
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
        Program program = programOf(setting, aspects);
        List<Part> parts = new ArrayList<>();
        Runs runs = aspects.stream().anyMatch(Aspect::needsRun) ? new Runs(setting, program, strategies) : null;
        for (Aspect aspect : aspects) {
            if (runs == null || !aspect.needsRun()) {
                parts.add(new Part(
                        aspect, aspect.label(), aspect.label(), StaticKeys.of(aspect, program, keys), Map.of()));
                continue;
            }
            for (Strategy strategy : strategies) {
                Text full = aspect.label().then(Narration.of(strategy));
                Text shortest = aspects.size() == 1 ? Narration.of(strategy) : full;
                parts.add(runs.part(aspect, strategies.size() == 1 ? aspect.label() : shortest, strategy));
            }
        }
        int linesPrinted = runs == null
                ? 0
                : strategies.stream().mapToInt(runs::linesPrinted).sum();
        boolean oneOfSeveral =
                runs != null && strategies.size() == 1 && language.strategies().size() > 1;
        return new PredictionQuestion(
                List.copyOf(parts), oneOfSeveral ? Optional.of(strategies.get(0)) : Optional.empty(), linesPrinted);
    }

    private static Program programOf(Setting setting, List<Aspect> aspects) {
        Keys keys = setting.keys();
        // Stack sizes are asked of open expressions too.
        if (aspects.stream().anyMatch(aspect -> aspect.needsRun() || aspect == Aspect.TYPE)) {
            setting.program().checkScope();
        }
        if (!keys.has("call")) {
            if (setting.program().needsCall() && aspects.stream().anyMatch(Aspect::needsRun)) {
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
}
