package grader.grading;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of every kind, tried on every shipped exercise. */
@Execution(ExecutionMode.CONCURRENT)
class ShippedExercisesTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String DEBRIS = "()[]:;,|=-+*/\\'`#<>_.0123456789 \n\n\t\0xé⊥→";

    /** Shared, since a task may do its costliest work at its first answer. */
    private static final Map<String, Task> TASKS = new ConcurrentHashMap<>();

    private static Task taskOf(ExerciseFiles files) {
        return TASKS.computeIfAbsent(files.id(), id -> Exercise.load(files).taskFor("", ""));
    }

    static Stream<Named<ExerciseFiles>> exercises() {
        return ExerciseShelf.shipped().exercises().stream().map(files -> named(files.id(), files));
    }

    private static List<String> answersTo(ExerciseFiles files, Task task) {
        return Stream.concat(
                        task.modelAnswer().stream(), Sample.of(files).stream().map(Sample::answer))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void verifiesAndSpeaksBothTongues(ExerciseFiles files) {
        Exercise exercise = Exercise.load(files);
        assertThat(Verification.of(files).failures()).isEmpty();
        assertThat(exercise.statement().fr())
                .isNotBlank()
                .isNotEqualTo(exercise.statement().en());
        assertThat(exercise.varies() || Sample.of(files).size() >= 2)
                .as("varies, or has samples")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void anAnswerGetsTheSameScoreHoweverItWasSaved(ExerciseFiles files) {
        Task task = taskOf(files);
        for (String answer : answersTo(files, task)) {
            String word = answer.replace(" - ", " – ").replace("'", "’").replace(" :", "\u00A0:");
            String pdf = answer.replace("->", "→")
                    .replaceAll("(?<!-)-(?!-)", "−")
                    .replace("fi", "ﬁ")
                    .replace(' ', '\u00A0');
            List<byte[]> saved = new ArrayList<>(List.of(
                    ("\uFEFF" + answer).getBytes(UTF_8),
                    ("\uFEFF" + answer.replace("\n", "\r\n")).getBytes(UTF_16LE),
                    ("\uFEFF" + answer).getBytes(UTF_16BE),
                    answer.getBytes(UTF_16LE),
                    answer.replace('\n', '\r').getBytes(UTF_8),
                    ("\n\n" + answer.replace("\n", " \t\n\n") + "\f\u001A").getBytes(UTF_8),
                    pdf.getBytes(UTF_8)));
            if (WINDOWS.newEncoder().canEncode(word)) {
                saved.add(word.getBytes(WINDOWS));
            }
            String clean = Exercises.summary(task.grade(answer));
            assertThat(saved)
                    .allSatisfy(bytes ->
                            assertThat(Exercises.summary(task.grade(bytes))).isEqualTo(clean));
        }
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void anyDamagedAnswerGetsAResultThatAddsUpAndCanBeStored(ExerciseFiles files) {
        Task task = taskOf(files);
        Random random = new Random(1);
        for (String answer : answersTo(files, task)) {
            for (int round = 0; round < 40; round++) {
                String damaged = damage(answer, random);
                Result result = task.grade(damaged);
                assertThat(result.checks().stream().map(Check::maxScore).reduce(BigDecimal.ZERO, BigDecimal::add))
                        .as(damaged)
                        .isEqualByComparingTo(result.maxScore());
                assertThat(ResultJson.restore(ResultJson.store(result))).isEqualTo(result);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void whatIsNoAnswerIsUnreadableAndSaysWhy(ExerciseFiles files) {
        Task task = taskOf(files);
        boolean isAssembly = Exercise.load(files).kind().startsWith("mips-");
        Map<String, String> reasons = Map.of(
                " \n",
                "empty",
                "1 ".repeat(Answers.MAX_CHARACTERS),
                "more than 65536 characters",
                "%PDF-1.7\n",
                "a PDF file",
                "?!",
                "Line 1, column 1: syntax error: " + (isAssembly ? "`?` is not expected here" : "expected"));
        reasons.forEach((answer, reason) -> {
            Result result = task.grade(answer.getBytes(UTF_8));
            assertThat(result.status()).isEqualTo(Status.UNREADABLE);
            assertThat(result.checks().get(0).message().en()).contains(reason);
        });
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void aHostileAnswerEarnsNothingAndGetsASmallResult(ExerciseFiles files) {
        Task task = taskOf(files);
        for (String unit : List.of("(", "[", "- ", "9", "x", "q\n", "(* ", "fun x -> ", "int -> ", "f: ", "a = b\n")) {
            Result result = task.grade(unit.repeat(Answers.MAX_CHARACTERS / unit.length()));
            assertThat(result.score()).as(unit).isZero();
            assertThat(ResultJson.store(result).length()).as(unit).isLessThan(200_000);
        }
    }

    private static String damage(String answer, Random random) {
        StringBuilder text = new StringBuilder(answer);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(6));
            text.replace(from, to, random.nextBoolean() ? "" : "" + DEBRIS.charAt(random.nextInt(DEBRIS.length())));
        }
        return text.toString();
    }
}
