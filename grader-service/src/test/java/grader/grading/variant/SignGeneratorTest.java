package grader.grading.variant;

import static grader.grading.signtext.SignExercises.load;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import grader.exercise.BrokenExercise;
import grader.grading.Exercise;
import grader.lang.sign.Analysis;
import grader.lang.sign.SignLanguage;
import grader.lang.sign.SignProgram;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignGeneratorTest {
    private static final int STUDENTS = 8;

    @ParameterizedTest
    @EnumSource(Analysis.class)
    void hitsEveryDifficultyThatItAccepts(Analysis needs) {
        for (int functions = 2; functions <= 6; functions++) {
            for (int rounds = 2; rounds <= Math.min(functions, 5); rounds++) {
                String keys = "functions: %d, rounds: %d, needs: %s".formatted(functions, rounds, needs.key());
                Exercise exercise = exercise(keys);
                Set<String> variants = new HashSet<>();
                for (int student = 0; student < STUDENTS; student++) {
                    variants.add(variant(exercise, "student" + student));
                }
                assertEquals(STUDENTS, variants.size(), keys);
                for (String text : variants) {
                    assertDifficulty(new SignLanguage().parse(text), functions, rounds, needs);
                }
            }
        }
    }

    /** If this fails, students who are at work would see their programs change. */
    @Test
    void variantsNeverChange() {
        assertEquals("""
                def f(x) =
                  ifzero x then 0 else f(x - 1) / 2
                def g(x) =
                  k(2 * x) + h(x)
                def h(x) =
                  x * f(x) - 7
                def k(x) =
                  ifzero x then f(7) else k(x / 2) - f(x)
                """, variant(exercise("functions: 4, rounds: 3"), "student1"));
        assertEquals("""
                def f(x) =
                  ifzero x then -g(x) else f(x / 2) * 2
                def g(x) =
                  ifzero x then 1 else 5 * g(x / 2)
                def h(x) =
                  ifzero g(x) then 3 else -1
                """, variant(exercise("needs: branch"), "student2"));
        assertEquals("""
                def f(x) =
                  x * x + g(x + 2)
                def g(x) =
                  ifzero x then 5 else g(x / 2) + 7
                def h(x) =
                  ifzero x then 0 else x * h(x - 1)
                """, variant(exercise("needs: argument"), "student3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"functions: 1", "functions: 7", "functions: 3, rounds: 4", "needs: interval", "round: 2"})
    void refusesADifficultyThatItCannotHit(String keys) {
        assertThrows(BrokenExercise.class, () -> exercise(keys));
    }

    private static void assertDifficulty(SignProgram program, int functions, int rounds, Analysis needs) {
        List<String> signs = program.analyze(needs.key(), budget());
        assertEquals(functions, signs.size());
        assertEquals(rounds, program.signs(needs, budget()).rounds());
        assertTrue(signs.stream().filter(line -> line.endsWith("Top")).count() <= 1, program::show);
        for (Analysis other : Analysis.values()) {
            if (other.compareTo(needs) < 0) {
                assertNotEquals(signs, program.analyze(other.key(), budget()), program::show);
            } else {
                assertEquals(signs, program.analyze(other.key(), budget()), program::show);
            }
        }
    }

    private static Budget budget() {
        return new Budget(Limits.GRADING);
    }

    private static Exercise exercise(String keys) {
        return load("kind: sign-analysis\npoints: 1\ngenerator: {language: sign, " + keys + "}", "");
    }

    private static String variant(Exercise exercise, String student) {
        return exercise.taskFor(student, "secret").program().orElseThrow();
    }
}
