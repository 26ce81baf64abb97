package grader.authoring;

import grader.exercise.ExerciseFiles;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;

/**
 * One reason why an exercise is not published.
 *
 * @param file the path of the file that is at fault; empty when it is the exercise as a whole
 * @param message names the exercise and the file itself
 */
record Failure(String file, Text message) {
    private static final Text AT = new Text("{0}: {1}", "{0} : {1}");

    static Failure in(ExerciseFiles files, String file, Text reason) {
        return new Failure(file, AT.with(files.place(Excerpt.of(file)), reason));
    }

    static Failure of(String name, Text reason) {
        return new Failure("", AT.with(Excerpt.of(name), reason));
    }

    /** From a message of loading or of verification, which starts with its place. */
    static Failure reported(ExerciseFiles files, String message) {
        String file = files.files().keySet().stream()
                .filter(path -> message.startsWith(files.place(path) + ":"))
                .findFirst()
                .orElse("");
        return new Failure(file, Text.of(message));
    }
}
