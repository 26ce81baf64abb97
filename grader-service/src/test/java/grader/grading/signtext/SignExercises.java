package grader.grading.signtext;

import grader.exercise.ExerciseFiles;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.lang.sign.Sign;
import grader.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Exercises and spellings for the tests of the kinds on signs. */
public final class SignExercises {
    private static final Map<Sign, List<String>> SPELLINGS = Map.of(
            Sign.BOT, List.of("Bot", "BOTTOM", "⊥", "_|_", "vide"),
            Sign.NEG, List.of("Neg", "negative", "Négatif", "-", "−", "<0"),
            Sign.ZERO, List.of("Zero", "zéro", "NUL", "0"),
            Sign.POS, List.of("Pos", "positive", "strictement positif", "+", "> 0"),
            Sign.TOP, List.of("Top", "top", "⊤", "T", "quelconque"));

    private SignExercises() {}

    public static Exercise load(String keys, String program) {
        Map<String, String> files = Map.of("exercise.yaml", "title: Signs\n" + keys, "program.sign", program);
        return Exercise.load(new ExerciseFiles("sign-test", new TreeMap<>(files)));
    }

    public static String anySpelling(Sign sign, Random random) {
        return oneOf(SPELLINGS.getOrDefault(sign, List.of()), random);
    }

    public static <T> T oneOf(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }

    /** As in "graded 2.5". */
    public static String outcome(Result result) {
        return Spelling.of(result.status()) + " " + result.score();
    }
}
