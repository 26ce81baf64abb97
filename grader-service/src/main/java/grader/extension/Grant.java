package grader.extension;

import grader.course.Assignment;
import grader.course.Policy;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.schedule.Extension;
import grader.web.Display;
import grader.web.FormFields;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The content of an extension. */
record Grant(@Nullable Instant dueAt, @Nullable Instant closesAt, int extraMinutes, int extraAttempts) {
    static final Grant NOTHING = new Grant(null, null, 0, 0);
    static final String DUE = "dueAt";
    static final String CLOSES = "closesAt";
    static final String MINUTES = "extraMinutes";
    static final String ATTEMPTS = "extraAttempts";

    private static final int MOST_MINUTES = 7 * 24 * 60;
    private static final int MOST_ATTEMPTS = 1000;
    private static final Text NO_SUCH_TIME =
            new Text("The assignment has no such time to put off.", "Le devoir n’a pas de telle échéance à reporter.");
    private static final Text TOO_EARLY =
            new Text("This is before the class’s own: {0}.", "C’est avant l’échéance de la classe : {0}.");
    private static final Text BEFORE_DUE = new Text("This is before the due time.", "C’est avant la date de rendu.");
    private static final Text NO_EXAM = new Text("Only an exam has extra time.", "Seul un examen a du temps en plus.");
    private static final Text NO_LIMIT =
            new Text("The assignment does not limit attempts.", "Le devoir ne limite pas les tentatives.");
    private static final Text NONE = new Text("none", "aucun");
    private static final Text DUE_AT = new Text("due {0}", "à rendre le {0}");
    private static final Text CLOSES_AT = new Text("closes {0}", "ferme le {0}");
    private static final Text MORE_MINUTES = new Text("extra minutes: {0}", "minutes en plus : {0}");
    private static final Text MORE_ATTEMPTS = new Text("extra attempts: {0}", "tentatives en plus : {0}");

    static Grant of(@Nullable Extension extension) {
        return extension == null
                ? NOTHING
                : new Grant(
                        extension.dueAt(), extension.closesAt(), extension.extraMinutes(), extension.extraAttempts());
    }

    /** What would have no effect is a mistake, since its author believes that it has one. */
    static Grant read(FormFields fields, Assignment assignment) {
        Policy policy = assignment.policy();
        ZoneId zone = assignment.course().zone();
        Instant due = laterTime(fields, DUE, policy.isExam() ? null : policy.dueAt(), zone);
        Instant closes = laterTime(fields, CLOSES, policy.closesAt(), zone);
        if (due != null && closes != null && closes.isBefore(due)) {
            fields.reject(CLOSES, BEFORE_DUE);
        }
        int minutes = fields.integer(MINUTES, 0, MOST_MINUTES).orElse(0);
        if (minutes > 0 && !policy.isExam()) {
            fields.reject(MINUTES, NO_EXAM);
        }
        int attempts = fields.integer(ATTEMPTS, 0, MOST_ATTEMPTS).orElse(0);
        if (attempts > 0 && policy.maxAttempts() == null) {
            fields.reject(ATTEMPTS, NO_LIMIT);
        }
        return new Grant(due, closes, minutes, attempts);
    }

    FormFields fields(ZoneId zone) {
        return FormFields.of(
                DUE, dueAt == null ? null : LocalDateTime.ofInstant(dueAt, zone),
                CLOSES, closesAt == null ? null : LocalDateTime.ofInstant(closesAt, zone),
                MINUTES, extraMinutes == 0 ? null : extraMinutes,
                ATTEMPTS, extraAttempts == 0 ? null : extraAttempts);
    }

    public Text described(ZoneId zone) {
        List<Text> parts = new ArrayList<>();
        if (dueAt != null) {
            parts.add(DUE_AT.with(shown(dueAt, zone)));
        }
        if (closesAt != null) {
            parts.add(CLOSES_AT.with(shown(closesAt, zone)));
        }
        if (extraMinutes > 0) {
            parts.add(MORE_MINUTES.with(extraMinutes));
        }
        if (extraAttempts > 0) {
            parts.add(MORE_ATTEMPTS.with(extraAttempts));
        }
        return parts.isEmpty() ? NONE : Text.join(" · ", parts);
    }

    private static @Nullable Instant laterTime(FormFields fields, String name, @Nullable Instant common, ZoneId zone) {
        Instant time = fields.time(name, zone).orElse(null);
        if (time == null) {
            return null;
        }
        if (common == null) {
            fields.reject(name, NO_SUCH_TIME);
        } else if (time.isBefore(common)) {
            fields.reject(name, TOO_EARLY.with(shown(common, zone)));
        }
        return time.truncatedTo(ChronoUnit.MILLIS);
    }

    private static Text shown(Instant time, ZoneId zone) {
        return new Text(new Display(Tongue.EN).time(time, zone), new Display(Tongue.FR).time(time, zone));
    }
}
