package grader.grading.variant;

import grader.exercise.ExerciseFiles;
import grader.exercise.Keys;
import grader.grading.kind.LanguageKeys;
import grader.lang.program.Language;
import grader.language.Languages;
import grader.text.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The program of an exercise, or the way to draw one.
 *
 * @param place how messages name it
 */
public record ProgramSource(Origin origin, String place, Language language, Draw draw) {
    /** Each is a key of exercise.yaml. */
    public enum Origin {
        PROGRAM,
        TEMPLATE,
        GENERATOR
    }

    public static final Set<String> KEYS = Set.of("program", "template", "holes", "generator", LanguageKeys.OPTIONS);

    public static ProgramSource read(ExerciseFiles files, Keys keys) {
        Origin origin = origin(keys);
        String key = Spelling.of(origin);
        if (origin == Origin.GENERATOR) {
            ProgramSource plain = generated(files, keys.mapping(key));
            return new ProgramSource(origin, plain.place, LanguageKeys.withOptions(keys, plain.language), plain.draw);
        }
        String name = keys.text(key).replaceFirst("^\\./", "");
        Language language = Languages.ofFile(name)
                .orElseThrow(() -> keys.broken(key, "must name a file that ends in one of " + Languages.extensions()));
        String text = files.text(name)
                .orElseThrow(() -> keys.broken(key, "names `" + name + "`, which is not a text file of this folder"));
        Draw draw = origin == Origin.TEMPLATE ? new Template(text, keys.mapping("holes")) : random -> Optional.of(text);
        return new ProgramSource(origin, files.place(name), LanguageKeys.withOptions(keys, language), draw);
    }

    /** The key of exercise.yaml that gives the program. */
    public String key() {
        return Spelling.of(origin);
    }

    private static Origin origin(Keys keys) {
        List<Origin> given = Stream.of(Origin.values())
                .filter(origin -> keys.has(Spelling.of(origin)))
                .toList();
        if (given.isEmpty()) {
            throw keys.broken("program", "is missing; give it, or `template` or `generator` in its place");
        }
        if (given.size() > 1) {
            throw keys.broken(Spelling.of(given.get(1)), "cannot stand beside `" + Spelling.of(given.get(0)) + "`");
        }
        if (keys.has("holes") && given.get(0) != Origin.TEMPLATE) {
            throw keys.broken("holes", "goes with `template`");
        }
        return given.get(0);
    }

    private static ProgramSource generated(ExerciseFiles files, Keys keys) {
        Generator generator = keys.choice("language", Generators.byLanguage());
        Set<String> known = new HashSet<>(generator.keys());
        known.add("language");
        keys.allowOnly(known);
        Language language = keys.choice("language", Languages.byName());
        return new ProgramSource(Origin.GENERATOR, files.place("generator"), language, generator.aimAt(keys));
    }
}
