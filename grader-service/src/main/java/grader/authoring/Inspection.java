package grader.authoring;

import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.grading.Verification;
import grader.lang.source.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that an exercise must pass before it is published: the limits, then what {@code grader verify} checks. */
final class Inspection {
    static final int MOST_FILES = 200;
    /** Small enough for the form that edits all the files to fit in a request. */
    static final int MOST_KILOBYTES = 1000;

    private static final Logger LOG = LoggerFactory.getLogger(Inspection.class);
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,99}");
    private static final String NAME = "[^./\\\\\\p{C}][^/\\\\\\p{C}]{0,99}";
    private static final Pattern PATH = Pattern.compile(NAME + "(/" + NAME + "){0,3}");
    private static final Text BAD_ID = new Text(
            "an id has up to 100 letters, digits, dots, dashes and underscores, and starts with a letter or a digit",
            "un identifiant a jusqu’à 100 lettres, chiffres, points, tirets et soulignés, et commence par une lettre ou un chiffre");
    private static final Text BAD_PATH = new Text(
            "a path has up to 4 names of up to 100 characters, with `/` between them; none starts with a dot",
            "un chemin a jusqu’à 4 noms de 100 caractères au plus, séparés par `/` ; aucun ne commence par un point");
    private static final Text NOT_TEXT = new Text(
            "it holds a zero byte or half a character, so it is not text",
            "il contient un octet nul ou une moitié de caractère : ce n’est pas du texte");
    private static final Text TOO_LARGE = new Text(
                    "an exercise holds at most {0} files and {1} kB",
                    "un exercice contient au plus {0} fichiers et {1} ko")
            .with(MOST_FILES, MOST_KILOBYTES);
    private static final Text GRADER_FAULT = new Text(
            "the grader failed on this exercise; the server’s log has the cause",
            "le correcteur a échoué sur cet exercice ; la cause est dans le journal du serveur");

    private Inspection() {}

    static boolean isId(String id) {
        return ID.matcher(id).matches();
    }

    static boolean fits(ExerciseFiles files) {
        long bytes = files.files().values().stream()
                .mapToLong(text -> text.getBytes(StandardCharsets.UTF_8).length)
                .sum();
        return files.files().size() <= MOST_FILES && bytes <= MOST_KILOBYTES * 1000L;
    }

    static List<Failure> of(ExerciseFiles files) {
        if (!isId(files.id())) {
            return List.of(Failure.of("`" + files.id() + "`", BAD_ID));
        }
        if (!fits(files)) {
            return List.of(Failure.of(files.id(), TOO_LARGE));
        }
        List<Failure> failures = new ArrayList<>();
        files.files().forEach((path, text) -> {
            if (!PATH.matcher(path).matches()) {
                failures.add(Failure.in(files, path, BAD_PATH));
            } else if (text.indexOf('\0') >= 0
                    || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                failures.add(Failure.in(files, path, NOT_TEXT));
            }
        });
        return failures.isEmpty() ? verify(files) : failures;
    }

    private static List<Failure> verify(ExerciseFiles files) {
        try {
            return Verification.of(files).failures().stream()
                    .map(message -> Failure.reported(files, message))
                    .toList();
        } catch (BrokenExercise broken) {
            return List.of(Failure.reported(files, String.valueOf(broken.getMessage())));
        } catch (RuntimeException | StackOverflowError fault) {
            LOG.error("The grader failed while verifying {}", files.id(), fault);
            return List.of(Failure.of(files.id(), GRADER_FAULT));
        }
    }
}
