package grader.grading.program;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.LanguageKeys;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.program.Language;
import grader.lang.program.Routine;
import grader.lang.source.Fault;
import grader.language.Languages;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The student writes a routine in a course language, which is tested against the author's. */
public final class ProgramKind implements Kind {
    private static final String LANGUAGE = "language";
    private static final String ROUTINE = "routine";
    private static final String STARTER = "starter";

    @Override
    public String name() {
        return "program";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        Set<String> keys = new HashSet<>(SuiteReader.KEYS);
        keys.addAll(List.of(Reference.KEY, LANGUAGE, ROUTINE, STARTER, LanguageKeys.OPTIONS));
        return keys;
    }

    @Override
    public String example() {
        return "lazy-take";
    }

    @Override
    public Question pose(Setting setting) {
        Keys keys = setting.keys();
        String file = keys.text(Reference.KEY);
        Language own = Languages.ofFile(file)
                .orElseThrow(() ->
                        keys.broken(Reference.KEY, "must name a file that ends in one of " + Languages.extensions()));
        Language language =
                LanguageKeys.withOptions(keys, keys.has(LANGUAGE) ? keys.choice(LANGUAGE, Languages.byName()) : own);
        boolean sameLanguage = language.name().equals(own.name());
        String source = setting.file(Reference.KEY);
        Routine routine = routineOf(setting, sameLanguage ? language : own, source);
        if (!sameLanguage && !hasRoutines(language)) {
            throw keys.broken(LANGUAGE, "cannot be `" + language.name() + "`, which has no routines to test");
        }
        Suite suite = new SuiteReader(keys, language, source, routine).read();
        String starter = keys.has(STARTER) ? setting.file(STARTER) : "";
        return new ProgramQuestion(
                language,
                keys.text(ROUTINE),
                suite,
                starter,
                Optional.of(source).filter(text -> sameLanguage));
    }

    private static Routine routineOf(Setting setting, Language language, String source) {
        Keys keys = setting.keys();
        try {
            return language.routine(source, keys.text(ROUTINE))
                    .orElseThrow(() -> keys.broken(Reference.KEY, "is in a language that has no routines to test"));
        } catch (Fault fault) {
            throw keys.broken(Reference.KEY, "is wrong. " + fault.sentence().en());
        }
    }

    private static boolean hasRoutines(Language language) {
        try {
            return language.routine("", "").isPresent();
        } catch (Fault lookedForOne) {
            return true;
        }
    }
}
