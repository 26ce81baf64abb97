package grader.grading.signanalysis;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.sign.Analysis;
import grader.lang.sign.SignProgram;
import grader.text.Spelling;
import java.util.List;
import java.util.Set;

/** Asks for the sign of each function, and marks it against a least fixed point. */
public final class SignAnalysisKind implements Kind {
    private static final String ANALYSIS = "analysis";

    @Override
    public String name() {
        return "sign-analysis";
    }

    @Override
    public boolean needsProgram() {
        return true;
    }

    @Override
    public Set<String> keys() {
        return Set.of(ANALYSIS);
    }

    @Override
    public String example() {
        return "sign-power2";
    }

    @Override
    public Question pose(Setting setting) {
        if (!(setting.program() instanceof SignProgram program)) {
            throw setting.unsuitable("is not a sign program");
        }
        Keys keys = setting.keys();
        Analysis analysis =
                keys.has(ANALYSIS) ? keys.choice(ANALYSIS, Spelling.index(List.of(Analysis.values()))) : Analysis.BASIC;
        return new SignAnalysisQuestion(program, analysis);
    }
}
