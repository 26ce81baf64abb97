package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.remote.CourseClient;
import grader.text.Folding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which course of which service a command is about. */
final class RemoteOptions {
    private static final String TOKEN_VARIABLE = "GRADER_TOKEN";
    private static final int LONGEST_TOKEN = 4096;
    private static final int LARGEST_UPLOAD = 64 << 20;

    @Option(
            names = "--url",
            paramLabel = "URL",
            required = true,
            defaultValue = "${env:GRADER_URL}",
            description = "The service's address (default: GRADER_URL).")
    private String url = "";

    @Option(
            names = "--course",
            paramLabel = "ID",
            required = true,
            defaultValue = "${env:GRADER_COURSE}",
            description = "The course (default: GRADER_COURSE).")
    private String course = "";

    // An argument would show in the list of processes.
    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "A file with an instructor's token (default: the token in " + TOKEN_VARIABLE + ").")
    private @Nullable String tokenFile;

    CourseClient client() {
        String token = tokenFile == null
                ? System.getenv(TOKEN_VARIABLE)
                : new String(Inputs.bytes(tokenFile, LONGEST_TOKEN), UTF_8);
        if (token == null) {
            throw new WrongCall("put a token in " + TOKEN_VARIABLE + ", or give --token-file");
        }
        return new CourseClient(url, course, Folding.trimmed(token));
    }

    static String assignmentPath(String assignment) {
        return "/assignments/" + CourseClient.escaped(assignment);
    }

    static byte[] fileToSend(String file) {
        byte[] bytes = Inputs.bytes(file, LARGEST_UPLOAD);
        if (bytes.length > LARGEST_UPLOAD) {
            throw new WrongCall(file + " has more than 64 MB; send it in parts");
        }
        return bytes;
    }
}
