package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.stream.Stream;

/** What a command did, when run in this process. */
record Run(int status, String out, String err) {
    static Run grader(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        int status = Main.run(words, new Streams(InputStream.nullInputStream(), out, err));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
