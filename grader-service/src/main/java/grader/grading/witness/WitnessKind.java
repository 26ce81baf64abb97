package grader.grading.witness;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.program.Language;
import grader.language.Languages;
import grader.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** The student writes a program, and the property is tested on it. */
public final class WitnessKind implements Kind {
    private enum PropertyName {
        STRATEGIES_DIFFER,
        ANALYSES_DIFFER
    }

    @Override
    public String name() {
        return "witness";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        return Set.of("language", "property", "between", "typed");
    }

    @Override
    public String example() {
        return "lazy-witness";
    }

    @Override
    public Question pose(Setting setting) {
        Keys keys = setting.keys();
        Language language = keys.choice("language", Languages.byName());
        Property property = switch (keys.choice("property", Spelling.index(List.of(PropertyName.values())))) {
            case STRATEGIES_DIFFER -> between(keys, Spelling.index(language.strategies()), StrategiesDiffer::new);
            case ANALYSES_DIFFER -> between(keys, Spelling.indexNames(language.analyses()), AnalysesDiffer::new);
        };
        return new WitnessQuestion(language, property, keys.flag("typed"));
    }

    private static <T> Property between(Keys keys, Map<String, T> options, BiFunction<T, T, Property> property) {
        List<T> pair = keys.choices("between", options);
        if (pair.size() != 2) {
            throw keys.broken("between", "must list exactly two of " + String.join(", ", options.keySet()));
        }
        return property.apply(pair.get(0), pair.get(1));
    }
}
