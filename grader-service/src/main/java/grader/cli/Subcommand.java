package grader.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that writes to the streams that {@link Main} was given, and returns an {@link Exit} status. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    /** For a command that passes bytes through. Others write to {@link #out()} and {@link #err()}. */
    final Streams streams() {
        return ((Main) Objects.requireNonNull(spec).root().userObject()).streams();
    }

    final CommandLine root() {
        return Objects.requireNonNull(spec).root().commandLine();
    }

    /** Users' text, less the control characters with which it could drive a terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}
