package grader.sitting;

import grader.course.Policy;
import grader.schedule.Terms;
import grader.text.Spelling;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Schema(name = "Terms", description = "The rules as they apply to the caller. An absent time or limit does not apply.")
record TermsJson(
        @Schema(allowableValues = {"not-open", "ready", "open", "late", "closed"})
        String phase,

        Instant now,
        String timeZone,
        @Nullable Instant opensAt,
        @Nullable Instant dueAt,
        @Nullable Instant closesAt,
        int latePercent,
        Policy.LateUnit lateUnit,
        @Nullable Integer maxAttempts,
        @Nullable Integer attemptsPerHour,
        Policy.Counting counting,

        @Schema(description = "With the caller's extra time.") @Nullable
        Integer examMinutes,

        @Schema(description = "Only in an exam.") @Nullable SittingJson sitting) {
    static TermsJson of(Terms terms) {
        Policy policy = terms.policy();
        return new TermsJson(
                Spelling.of(terms.phase()),
                terms.now(),
                terms.assignment().course().zone().getId(),
                policy.opensAt(),
                terms.dueAt(),
                terms.closesAt(),
                policy.latePercent(),
                policy.lateUnit(),
                terms.maxAttempts(),
                policy.attemptsPerHour(),
                policy.counting(),
                policy.isExam() ? terms.examMinutes() : null,
                policy.isExam() ? SittingJson.of(terms) : null);
    }
}
