package grader.grading.ocaml.run;

import grader.grading.ocaml.data.Specimen;
import grader.lang.source.Fault;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a call ended. */
public sealed interface Ending {
    /** With a value. */
    record Returned(Specimen value) implements Ending {}

    /**
     * With an exception.
     *
     * @param shown the exception with its arguments
     */
    record Raised(String name, String shown) implements Ending {
        private static final Pattern MATCH_FAILURE =
                Pattern.compile("Match_failure \\(\"[^\"]*+\", (\\d{1,9}), \\d++\\)");

        /** The line of the match that has no case for its value, if that is what was raised. */
        public Optional<Integer> unmatchedLine() {
            Matcher failure = MATCH_FAILURE.matcher(shown);
            return failure.matches() ? Optional.of(Integer.parseInt(failure.group(1))) : Optional.empty();
        }
    }

    /** At a limit. */
    record Stopped(Fault limit) implements Ending {}
}
