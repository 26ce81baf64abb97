package grader.assignment;

import grader.course.Assignment;
import grader.course.Policy;
import grader.schedule.Terms;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An assignment's settings, as one reader may see them. */
@Schema(name = "AssignmentSettings")
record SettingsJson(
        @Schema(accessMode = Schema.AccessMode.READ_ONLY) String id,
        String title,

        @Schema(description = "That of a time sent without an offset.", accessMode = Schema.AccessMode.READ_ONLY)
        String timeZone,

        @Schema(description = "Absent for a student who may not read them yet.") @Nullable
        List<Item> exercises,

        @Nullable Instant opensAt,
        @Nullable Instant dueAt,
        @Nullable Instant closesAt,
        int latePercent,
        Policy.LateUnit lateUnit,
        @Nullable Integer maxAttempts,
        @Nullable Integer attemptsPerHour,
        Policy.Counting counting,
        Policy.Release feedbackRelease,
        Policy.Release hiddenRelease,
        Policy.Release solutionRelease,

        @Schema(description = "Present for an exam.") @Nullable
        Integer examMinutes,

        @Schema(description = "For staff alone.") @Nullable String accessCode,
        boolean practice,

        @Schema(accessMode = Schema.AccessMode.READ_ONLY) @Nullable
        Instant releasedAt) {
    static SettingsJson of(Terms reader, List<Item> items) {
        Assignment assignment = reader.assignment();
        Policy policy = assignment.policy();
        return new SettingsJson(
                assignment.slug(),
                assignment.title(),
                assignment.course().zone().getId(),
                reader.mayRead() ? items : null,
                policy.opensAt(),
                policy.dueAt(),
                policy.closesAt(),
                policy.latePercent(),
                policy.lateUnit(),
                policy.maxAttempts(),
                policy.attemptsPerHour(),
                policy.counting(),
                policy.feedbackRelease(),
                policy.hiddenRelease(),
                policy.solutionRelease(),
                policy.examMinutes(),
                reader.staff() ? policy.accessCode() : null,
                policy.practice(),
                assignment.releasedAt());
    }
}
