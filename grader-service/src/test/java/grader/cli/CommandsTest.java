package grader.cli;

import static grader.cli.Run.grader;
import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Kinds;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void completionOffersCommandsOptionsAndIds() {
        assertThat(grader("completion").out())
                .contains("complete -F", "_picocli_grader_grade", "--roster", "mips-force");
    }

    @Test
    void checkFindsTheAnswerInAFolder() throws IOException {
        file("work/notes.txt", "See the other file.");
        file("work/mine.txt", "power2: Pos\nf: Neg\nzero: Zero");
        Run run = grader("check", "sign-power2", folder.resolve("work"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("notes.txt", "`mine.txt` was taken as the answer");
    }

    @Test
    void checkPrintsTheResultAsJson() throws IOException {
        Run run = grader("check", "sign-power2", file("a.txt", "power2: Pos\nf: Pos\nzero: Zero\n"), "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .startsWith(
                        "{\"exercise\":\"sign-power2\",\"status\":\"graded\",\"score\":2,\"maxScore\":3,\"checks\":[")
                .contains("\"score\":0,\"maxScore\":1,\"line\":2,", "\"message\":\"Not Pos: f(0) = -1.\"");
    }

    @Test
    void checkWritesThePicturesThatTheJsonHolds() throws IOException {
        Path answer = file("a.txt", "l = [1 | [0 | 7] | l]");
        Run run = grader("check", "lazy-heap", answer, "--json", "--pictures", folder.resolve("new/pictures"));
        String svg = Files.readString(folder.resolve("new/pictures/lazy-heap-1.svg"));
        assertThat(svg).startsWith("<svg ").contains(">7</text>");
        assertThat(run.out()).contains("\"picture\":\"" + svg.replace("\n", "\\n"));

        Run refused = grader("check", "lazy-heap", answer, "--pictures", answer);
        assertThat(refused.status()).isEqualTo(Exit.WRONG_CALL);
        assertThat(refused.err()).contains("cannot write pictures in");
    }

    @Test
    void checkTakesTheVariantThatShowGives() throws IOException {
        Path answer = file(
                "a.txt",
                grader("show", "lazy-trace-generated", "--student", "s1", "--answer")
                        .out());
        assertThat(grader("check", "lazy-trace-generated", answer, "--student", "s1")
                        .status())
                .isEqualTo(0);
        assertThat(grader("check", "lazy-trace-generated", answer, "--student", "s2")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void checkSpeaksFrench() throws IOException {
        assertThat(grader("check", "lazy-trace", file("a.txt", "-1"), "--lang", "fr")
                        .out())
                .contains("Étape sautée");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            check lazy-trac a.txt              § did you mean `lazy-trace`?
            check lazy-trace missing.txt       § cannot read missing.txt: no such file
            check lazy-trace                   § Missing required parameter: 'ANSWER'
            chekc                              § Did you mean: grader check
            run notes.txt                      § must end in one of
            run p.lazy --strategy eager        § --strategy must be one of need, name, value
            run p.lazy --max-steps 0           § at least 1
            new trase somewhere                § did you mean `trace`?
            """)
    void aWrongCallExitsWith2(String arguments, String message) {
        Run run = grader((Object[]) arguments.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void runPrintsTheOutputThenTheValue() throws IOException {
        Path program = file("p.lazy", "let x = affiche 1 in + x x");
        assertThat(grader("run", program)).isEqualTo(new Run(0, "1\n2\n", ""));
        assertThat(grader("run", program, "--strategy", "name").out()).isEqualTo("1\n1\n2\n");
        assertThat(grader("run", program, "--analyze").out()).isEqualTo("int\n");
    }

    @Test
    void runTracesTheSmallSteps() throws IOException {
        assertThat(grader("run", file("p.lazy", "let x = affiche 1 in + x 2"), "--trace")
                        .out())
                .isEqualTo("let x = affiche 1 in + x 2\n+ (affiche 1) 2\n(* prints 1 *)\n+ 1 2\n3\n");
    }

    @Test
    void runAnalysesAndCallsASignProgram() throws IOException {
        Path program = file("p.sign", "def id(x) = x\ndef f(x) = id(-2)\n");
        assertThat(grader("run", program, "--analyze").out()).isEqualTo("id: Top\nf: Top\n");
        assertThat(grader("run", program, "--analysis", "argument").out()).isEqualTo("id: Top\nf: Neg\n");
        assertThat(grader("run", program, "--call", "f(1) * 3").out()).isEqualTo("-6\n");
    }

    @Test
    void runQuotesTheLineOfAFailureAndKeepsWhatWasPrinted() throws IOException {
        Path program = file("p.lazy", "+ (affiche 7)\r\n  (/ 1 0)");
        assertThat(grader("run", program))
                .isEqualTo(new Run(1, "7\n", program + ":2:4: runtime error: division by zero\n    (/ 1 0)\n     ^\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let x = in 1               § --max-steps=99 § :1:9: syntax error:
            + 1 []                     § --max-steps=99 § :1:5: type error:
            + 1 []                     § --untyped      § :1:5: runtime error:
            let rec f x = f x in f 0   § --max-steps=99 § limit exceeded: more than 99 steps
            let rec x = x in x         § --trace        § limit exceeded: the program loops for ever
            """)
    void runNamesWhatFailed(String program, String option, String message) throws IOException {
        Run run = grader("run", file("p.lazy", program), option);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    static Set<String> kinds() {
        return Kinds.byName().keySet();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void newWritesAnExerciseThatVerifiesAndNeverOverwrites(String kind) throws IOException {
        Path exercise = folder.resolve("topic/first");
        assertThat(grader("new", kind, exercise).status()).isEqualTo(0);
        assertThat(Files.readString(exercise.resolve("exercise.yaml"))).contains("kind: " + kind);
        assertThat(grader("verify", folder).out()).contains("ok      topic-first");
        assertThat(grader("new", kind, exercise).status()).isEqualTo(2);
    }

    @Test
    void verifyReportsAWrongScoreThenABrokenExerciseAndGoesOn() throws IOException {
        grader("new", "trace", folder.resolve("t/good"));
        grader("new", "trace", folder.resolve("t/off"));
        file("t/off/samples/right.txt", "-1");
        Run offScore = grader("verify", folder);
        assertThat(offScore.status()).isEqualTo(1);
        assertThat(offScore.out()).contains("t-off/samples/right.txt: expected 5 (graded), got 0 (graded)");

        file("t/broken/exercise.yaml", "kind: trace\ntitel: T\n");
        Run broken = grader("verify", folder);
        assertThat(broken.status()).isEqualTo(2);
        assertThat(broken.err()).contains("t-broken/exercise.yaml:2: key `titel` is unknown; did you mean `title`?");
        assertThat(broken.out()).contains("ok      t-good");
    }

    @Test
    void anExerciseSavedOnWindowsLoads() throws IOException {
        Path exercise = file("t/w/p.sign", "def f(x) = 1\r\n").getParent();
        String manifest = "\uFEFFkind: sign-analysis\r\ntitle: Été\r\npoints: 1\r\nprogram: p.sign\r\n";
        Files.write(exercise.resolve("exercise.yaml"), manifest.getBytes(StandardCharsets.UTF_16LE));
        assertThat(grader("show", exercise).out()).startsWith("# Été");
    }
}
