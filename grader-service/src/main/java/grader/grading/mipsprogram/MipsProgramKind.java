package grader.grading.mipsprogram;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.grading.mips.CycleBudget;
import grader.grading.mips.MipsKeys;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Asks for a whole MIPS program. */
public final class MipsProgramKind implements Kind {
    private static final String EXACT = "exact";
    private static final String CHECKED = "checked";

    @Override
    public String name() {
        return "mips-program";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        Set<String> keys = new HashSet<>(MipsKeys.NAMES);
        keys.addAll(List.of(CaseReader.CASES, Reference.KEY, CycleBudget.KEY, EXACT, CHECKED));
        return keys;
    }

    @Override
    public String example() {
        return "mips-sort";
    }

    @Override
    public Question pose(Setting setting) {
        Keys keys = setting.keys();
        Bench bench = new Bench(MipsKeys.dialect(keys), MipsKeys.limits(keys), keys.flag(CHECKED));
        Comparison comparison = keys.flag(EXACT) ? Comparison.EXACT : Comparison.LENIENT;
        Optional<Reference> reference = Reference.read(setting, bench);
        List<Case> cases = new CaseReader(setting, bench.limits(), comparison, reference).read();
        return new MipsProgramQuestion(
                bench, comparison, cases, CycleBudget.read(keys, 1), reference.map(Reference::source));
    }
}
