package grader.authoring;

import grader.lang.source.Text;
import grader.web.Refusal;
import java.util.List;
import org.springframework.http.HttpStatus;

/** Nothing was published, for these reasons. */
final class Rejected extends RuntimeException {
    private final HttpStatus status;
    private final List<Failure> failures;

    Rejected(List<Failure> failures) {
        this(HttpStatus.UNPROCESSABLE_CONTENT, failures);
    }

    Rejected(HttpStatus status, List<Failure> failures) {
        this.status = status;
        this.failures = List.copyOf(failures);
    }

    HttpStatus status() {
        return status;
    }

    List<Failure> failures() {
        return failures;
    }

    /** One failure a line. */
    Refusal asRefusal() {
        return new Refusal(
                status, Text.join("\n", failures.stream().map(Failure::message).toList()));
    }
}
