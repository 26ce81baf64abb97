package grader.grading.essay;

import grader.exercise.Keys;
import grader.grading.kind.Criterion;
import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** The student writes prose, and a person marks it. */
public final class EssayKind implements Kind {
    private static final String RUBRIC = "rubric";

    @Override
    public String name() {
        return "essay";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        return Set.of(RUBRIC);
    }

    @Override
    public String example() {
        return "lazy-effects";
    }

    @Override
    public Question pose(Setting setting) {
        Keys keys = setting.keys();
        List<Criterion> rubric =
                keys.mappings(RUBRIC).stream().map(EssayKind::criterion).toList();
        BigDecimal total = rubric.stream().map(Criterion::points).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (total.compareTo(keys.points("points")) != 0) {
            throw keys.broken(RUBRIC, "adds up to " + total + ", but `points` is " + keys.points("points"));
        }
        return new EssayQuestion(rubric);
    }

    private static Criterion criterion(Keys keys) {
        keys.allowOnly(Set.of("text", "points"));
        return new Criterion(keys.translated("text"), keys.points("points"));
    }
}
