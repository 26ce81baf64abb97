package grader.grading.kind;

import grader.exercise.Keys;
import grader.lang.program.Language;
import grader.lang.program.Strategy;
import grader.text.Spelling;
import java.util.List;

/** The keys of exercise.yaml that set up a language, in whichever kind. */
public final class LanguageKeys {
    public static final String OPTIONS = "options";
    public static final String STRATEGY = "strategy";

    private LanguageKeys() {}

    /** The language with the exercise's options turned on. */
    public static Language withOptions(Keys keys, Language language) {
        if (!keys.has(OPTIONS)) {
            return language;
        }
        if (language.options().isEmpty()) {
            throw keys.broken(OPTIONS, "does not go with ." + language.name() + ", which has none");
        }
        return with(keys, OPTIONS, language, keys.choices(OPTIONS, Spelling.indexNames(language.options())));
    }

    /** The language with options that come from {@code key}. */
    public static Language with(Keys keys, String key, Language language, List<String> options) {
        try {
            return language.with(options);
        } catch (IllegalArgumentException clash) {
            throw keys.broken(key, "is wrong: " + clash.getMessage());
        }
    }

    /** The one strategy that is set, or else the language's default. */
    public static Strategy strategy(Keys keys, Language language) {
        return keys.has(STRATEGY)
                ? keys.choice(STRATEGY, Spelling.index(language.strategies()))
                : language.strategies().get(0);
    }
}
