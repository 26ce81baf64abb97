package grader.course;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The rules of an assignment. A time or a limit that is absent does not apply.
 *
 * @param latePercent what an answer loses of its score for each unit, or part of one, after the due time
 * @param maxAttempts for each exercise
 * @param attemptsPerHour for each exercise
 * @param examMinutes present for an exam, which a student starts, and which then runs for this long
 * @param practice whether a student may ask for another variant
 */
@Embeddable
public record Policy(
        @Nullable Instant opensAt,
        @Nullable Instant dueAt,
        @Nullable Instant closesAt,
        int latePercent,
        @Enumerated(EnumType.STRING) LateUnit lateUnit,
        @Nullable Integer maxAttempts,
        @Nullable Integer attemptsPerHour,
        @Enumerated(EnumType.STRING) Counting counting,
        @Enumerated(EnumType.STRING) Release feedbackRelease,
        @Enumerated(EnumType.STRING) Release hiddenRelease,
        @Enumerated(EnumType.STRING) Release solutionRelease,
        @Nullable Integer examMinutes,
        @Nullable String accessCode,
        boolean practice) {

    /** Always open, with no limit. */
    public static final Policy PRACTICE = new Policy(
            null,
            null,
            null,
            0,
            LateUnit.DAY,
            null,
            null,
            Counting.BEST,
            Release.AT_ONCE,
            Release.BY_HAND,
            Release.NEVER,
            null,
            null,
            true);

    /** Which of a student's answers to an exercise counts. */
    public enum Counting {
        @JsonProperty("best")
        BEST,

        @JsonProperty("last")
        LAST
    }

    /** When students get to see something. A release by hand shows all that is not {@link #NEVER}. */
    public enum Release {
        @JsonProperty("at-once")
        AT_ONCE,

        /** At the student's own closing time; in an exam, also once nobody sits it or may start it. */
        @JsonProperty("at-close")
        AT_CLOSE,

        @JsonProperty("by-hand")
        BY_HAND,

        @JsonProperty("never")
        NEVER
    }

    /** What lateness is counted in. */
    public enum LateUnit {
        /** To the same time on the next day of the course's calendar, which may be 23 or 25 hours later. */
        @JsonProperty("day")
        DAY,

        @JsonProperty("hour")
        HOUR;

        /** How many have been started between the two times. */
        public long between(Instant due, Instant received, ZoneId zone) {
            if (!received.isAfter(due)) {
                return 0;
            }
            ChronoUnit unit = this == DAY ? ChronoUnit.DAYS : ChronoUnit.HOURS;
            ZonedDateTime start = due.atZone(zone);
            long units = Math.max(0, unit.between(start, received.atZone(zone)) - 1);
            while (start.plus(units, unit).toInstant().isBefore(received)) {
                units++;
            }
            return units;
        }
    }

    public boolean isExam() {
        return examMinutes != null;
    }
}
