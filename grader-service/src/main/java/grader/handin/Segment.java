package grader.handin;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first name in a path that an LMS wrote. What is before it is only wrapping.
 *
 * @param below the path below it; empty when it names the file itself
 */
record Segment(MatchResult match, String below) {
    static Optional<Segment> find(Pattern pattern, String path) {
        String rest = path;
        while (!rest.isEmpty()) {
            String[] firstAndRest = rest.split("/", 2);
            rest = firstAndRest.length > 1 ? firstAndRest[1] : "";
            Matcher matcher = pattern.matcher(firstAndRest[0]);
            if (matcher.matches()) {
                return Optional.of(new Segment(matcher.toMatchResult(), rest));
            }
        }
        return Optional.empty();
    }

    /** Empty for a group that is absent. */
    String group(int number) {
        return Objects.requireNonNullElse(match.group(number), "");
    }

    /** The student's own path for the file, given the group that holds its start. */
    String ownName(int group) {
        String start = group(group);
        return start.isEmpty() || below.isEmpty() ? start + below : start + "/" + below;
    }
}
