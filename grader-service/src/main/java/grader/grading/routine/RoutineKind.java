package grader.grading.routine;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.grading.mips.CycleBudget;
import grader.grading.mips.MipsKeys;
import grader.mips.image.Dialect;
import grader.mips.machine.MachineLimits;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The student writes a MIPS routine, which is judged on the author's scenarios. */
public final class RoutineKind implements Kind {
    private static final int MOST_SCENARIOS = 100;

    @Override
    public String name() {
        return "mips-routine";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        Set<String> keys = new HashSet<>(Set.of("scenarios", "programs", CycleBudget.KEY));
        keys.addAll(Signature.KEYS);
        keys.addAll(MipsKeys.NAMES);
        return keys;
    }

    @Override
    public String example() {
        return "mips-array-get";
    }

    @Override
    public Question pose(Setting setting) {
        Keys keys = setting.keys();
        Signature signature = Signature.read(keys);
        Dialect dialect = MipsKeys.dialect(keys);
        MachineLimits limits = MipsKeys.limits(keys);
        List<Scenario> scenarios = keys.mappings("scenarios").stream()
                .map(scenario -> ScenarioReader.read(signature, scenario))
                .toList();
        if (scenarios.size() > MOST_SCENARIOS) {
            throw keys.broken("scenarios", "lists more than " + MOST_SCENARIOS);
        }
        return new RoutineQuestion(
                signature,
                scenarios,
                keys.has("programs")
                        ? Optional.of(LazyPrograms.read(keys, signature, dialect, limits))
                        : Optional.empty(),
                CycleBudget.read(keys, ScenarioReader.UNIT),
                dialect,
                limits);
    }
}
