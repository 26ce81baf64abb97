package grader.grading.witness;

import grader.exercise.Keys;
import grader.grading.kind.Forbidden;
import grader.grading.kind.Kind;
import grader.grading.kind.LanguageKeys;
import grader.grading.kind.Narration;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.program.Language;
import grader.lang.program.Strategy;
import grader.lang.source.Text;
import grader.language.Languages;
import grader.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** The student writes a program, and the property is tested on it. */
public final class WitnessKind implements Kind {
    private static final String BETWEEN = "between";
    private static final String NO_OPTION = "standard";
    private static final Text STANDARD = new Text("under the standard rules", "avec les règles standard");
    private static final Text WITH_OPTION = new Text("with `{0}`", "avec `{0}`");

    private enum PropertyName {
        STRATEGIES_DIFFER,
        ANALYSES_DIFFER,
        OPTIONS_DIFFER,
        STUCK,
        ILL_TYPED_NOT_STUCK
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
        return Set.of(
                "language", "property", BETWEEN, "typed", LanguageKeys.OPTIONS, LanguageKeys.STRATEGY, Forbidden.KEY);
    }

    @Override
    public String example() {
        return "lazy-witness";
    }

    @Override
    public Question pose(Setting setting) {
        Keys keys = setting.keys();
        Language language = LanguageKeys.withOptions(keys, keys.choice("language", Languages.byName()));
        PropertyName name = keys.choice("property", Spelling.index(List.of(PropertyName.values())));
        refuseUnused(keys, name);
        Strategy strategy = LanguageKeys.strategy(keys, language);
        Property property = switch (name) {
            case STRATEGIES_DIFFER -> between(keys, strategies(language), RunsDiffer::new);
            case ANALYSES_DIFFER -> between(keys, Spelling.indexNames(language.analyses()), AnalysesDiffer::new);
            case OPTIONS_DIFFER -> between(keys, options(keys, language, strategy), RunsDiffer::new);
            case STUCK -> new GetsStuck(strategy);
            case ILL_TYPED_NOT_STUCK -> new IllTypedNotStuck(strategy);
        };
        return new WitnessQuestion(language, property, keys.flag("typed"), Forbidden.read(keys, language));
    }

    private static void refuseUnused(Keys keys, PropertyName name) {
        List<String> unused = switch (name) {
            case STRATEGIES_DIFFER, ANALYSES_DIFFER -> List.of(LanguageKeys.STRATEGY);
            case OPTIONS_DIFFER -> List.of(LanguageKeys.OPTIONS);
            case STUCK -> List.of(BETWEEN);
            case ILL_TYPED_NOT_STUCK -> List.of(BETWEEN, "typed");
        };
        for (String key : unused) {
            if (keys.has(key)) {
                throw keys.broken(key, "does not go with the property `" + Spelling.of(name) + "`");
            }
        }
    }

    private static Map<String, Semantics> strategies(Language language) {
        Map<String, Semantics> choices = new LinkedHashMap<>();
        for (Strategy strategy : language.strategies()) {
            choices.put(Spelling.of(strategy), new Semantics(Narration.of(strategy), language, strategy));
        }
        return choices;
    }

    private static Map<String, Semantics> options(Keys keys, Language language, Strategy strategy) {
        Map<String, Semantics> choices = new LinkedHashMap<>();
        choices.put(NO_OPTION, new Semantics(STANDARD, language, strategy));
        for (String option : language.options()) {
            Language varied = LanguageKeys.with(keys, BETWEEN, language, List.of(option));
            choices.put(option, new Semantics(WITH_OPTION.with(option), varied, strategy));
        }
        return choices;
    }

    private static <T> Property between(Keys keys, Map<String, T> options, BiFunction<T, T, Property> property) {
        List<T> pair = keys.choices(BETWEEN, options);
        if (pair.size() != 2) {
            throw keys.broken(BETWEEN, "must list exactly two of " + String.join(", ", options.keySet()));
        }
        return property.apply(pair.get(0), pair.get(1));
    }
}
