package grader.grading.rules;

import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.grading.systems.Systems;
import java.util.Set;

/** The student writes the rules of some constructs, and a rule system is the reference. */
public final class RulesKind implements Kind {
    @Override
    public String name() {
        return "rules";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        return Set.of(
                Systems.KEY,
                SyllabusReader.JUDGEMENT,
                SyllabusReader.CONSTRUCTS,
                SyllabusReader.TERMS,
                SyllabusReader.SYNONYMS);
    }

    @Override
    public String example() {
        return "lazy-list-typing-rules";
    }

    @Override
    public Question pose(Setting setting) {
        return new RulesQuestion(new SyllabusReader(Systems.of(setting), setting.keys()).read());
    }
}
