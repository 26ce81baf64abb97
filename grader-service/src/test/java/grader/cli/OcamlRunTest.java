package grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OcamlRunTest {
    private record Ended(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Ended run(String program, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("p.ml"), program);
        String[] words = Stream.concat(Stream.of("run", file.toString()), Stream.of(options))
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream("41\nété".getBytes(StandardCharsets.UTF_8));
        int status = Main.run(words, new Streams(in, out, err));
        String errors = err.toString(StandardCharsets.UTF_8).replace(file.toString(), "p.ml");
        return new Ended(status, out.toString(StandardCharsets.UTF_8), errors);
    }

    @Test
    void readsAndWritesBytesAndAddsNothing() throws IOException {
        assertThat(run("print_int (read_int () + 1); prerr_string \"!\"; print_string (read_line ()); 7"))
                .isEqualTo(new Ended(0, "42été", "!"));
        assertThat(run("print_int 1; exit 3")).isEqualTo(new Ended(1, "1", ""));
    }

    @Test
    void givesSignaturesAndTheValueOfACall() throws IOException {
        String twice = "let twice x = [x; x]";
        assertThat(run(twice, "--analyze").out()).isEqualTo("val twice : 'a -> 'a list\n");
        assertThat(run(twice, "--call", "List.map succ (twice 1)").out()).isEqualTo("[2; 2]\n");
        assertThat(run(twice, "--call", "twice 1 + 1").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let x = List.hd []       § p.ml:1:9: runtime error: uncaught exception Failure "hd"
            let x = 1 + true         § p.ml:1:13: type error:
            let t = Sys.time ()      § p.ml:1:9: unsupported: Grader's OCaml does not support `Sys.time`
            let x = Array.make max_int 0 § p.ml:1:9: limit exceeded:
            """)
    void saysWhyAProgramStops(String program, String message) throws IOException {
        Ended ended = run(program);
        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.err()).startsWith(message);
    }
}
