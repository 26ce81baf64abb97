package grader.assignment;

import grader.course.Policy;
import grader.course.Policy.Counting;
import grader.course.Policy.LateUnit;
import grader.course.Policy.Release;
import grader.text.Spelling;
import grader.web.FormFields;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@link Policy} as the fields of a form, which are named after its components, and back. */
final class PolicyFields {
    static final String OPENS_AT = "opensAt";
    static final String DUE_AT = "dueAt";
    static final String CLOSES_AT = "closesAt";
    static final String LATE_PERCENT = "latePercent";
    static final String LATE_UNIT = "lateUnit";
    static final String MAX_ATTEMPTS = "maxAttempts";
    static final String PER_HOUR = "attemptsPerHour";
    static final String COUNTING = "counting";
    static final String FEEDBACK = "feedbackRelease";
    static final String HIDDEN = "hiddenRelease";
    static final String SOLUTIONS = "solutionRelease";
    static final String EXAM_MINUTES = "examMinutes";
    static final String ACCESS_CODE = "accessCode";
    static final String PRACTICE = "practice";

    private static final int MOST_ATTEMPTS = 1000;
    private static final int MINUTES_IN_A_WEEK = 7 * 24 * 60;
    private static final int LONGEST_CODE = 64;

    private PolicyFields() {}

    /** What empty fields give. */
    static Policy defaults(boolean exam) {
        return read(FormFields.of(EXAM_MINUTES, exam ? "60" : ""), ZoneOffset.UTC);
    }

    /** Times are those of the zone's clocks, with an offset only where those alone would be read as another instant. */
    static Map<String, String> typed(Policy policy, ZoneId zone) {
        Map<String, String> typed = new LinkedHashMap<>();
        typed.put(OPENS_AT, time(policy.opensAt(), zone));
        typed.put(DUE_AT, time(policy.dueAt(), zone));
        typed.put(CLOSES_AT, time(policy.closesAt(), zone));
        typed.put(LATE_PERCENT, Integer.toString(policy.latePercent()));
        typed.put(LATE_UNIT, Spelling.of(policy.lateUnit()));
        typed.put(MAX_ATTEMPTS, Objects.toString(policy.maxAttempts(), ""));
        typed.put(PER_HOUR, Objects.toString(policy.attemptsPerHour(), ""));
        typed.put(COUNTING, Spelling.of(policy.counting()));
        typed.put(FEEDBACK, Spelling.of(policy.feedbackRelease()));
        typed.put(HIDDEN, Spelling.of(policy.hiddenRelease()));
        typed.put(SOLUTIONS, Spelling.of(policy.solutionRelease()));
        typed.put(EXAM_MINUTES, Objects.toString(policy.examMinutes(), ""));
        typed.put(ACCESS_CODE, Objects.toString(policy.accessCode(), ""));
        typed.put(PRACTICE, Boolean.toString(policy.practice()));
        return typed;
    }

    /** An empty field takes the default of an exam, or that of homework. */
    static Policy read(FormFields fields, ZoneId zone) {
        Optional<Integer> minutes = fields.integer(EXAM_MINUTES, 1, MINUTES_IN_A_WEEK);
        boolean exam = !fields.typed(EXAM_MINUTES).isBlank();
        String code = fields.text(ACCESS_CODE, LONGEST_CODE);
        List<Release> releases = List.of(Release.values());
        return new Policy(
                time(fields, OPENS_AT, zone),
                time(fields, DUE_AT, zone),
                time(fields, CLOSES_AT, zone),
                fields.integer(LATE_PERCENT, 0, 100).orElse(0),
                fields.choice(LATE_UNIT, List.of(LateUnit.values())).orElse(LateUnit.DAY),
                fields.integer(MAX_ATTEMPTS, 1, MOST_ATTEMPTS).orElse(null),
                fields.integer(PER_HOUR, 1, MOST_ATTEMPTS).orElse(null),
                fields.choice(COUNTING, List.of(Counting.values())).orElse(exam ? Counting.LAST : Counting.BEST),
                fields.choice(FEEDBACK, releases).orElse(exam ? Release.BY_HAND : Release.AT_ONCE),
                fields.choice(HIDDEN, releases).orElse(Release.BY_HAND),
                fields.choice(SOLUTIONS, releases).orElse(Release.NEVER),
                // A duration that is mistyped must not add the mistakes of homework to its own.
                exam ? minutes.orElse(1) : null,
                code.isEmpty() ? null : code,
                fields.ticked(PRACTICE));
    }

    private static @Nullable Instant time(FormFields fields, String name, ZoneId zone) {
        return fields.time(name, zone)
                .map(time -> time.truncatedTo(ChronoUnit.SECONDS))
                .orElse(null);
    }

    private static String time(@Nullable Instant time, ZoneId zone) {
        if (time == null) {
            return "";
        }
        ZonedDateTime local = time.truncatedTo(ChronoUnit.SECONDS).atZone(zone);
        return local.equals(local.withLaterOffsetAtOverlap())
                ? local.toLocalDateTime().toString()
                : local.toOffsetDateTime().toString();
    }
}
