package grader.submission;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The durable job behind each submission. It is run again until a result is stored. */
@Configuration(proxyBeanMethods = false)
class GradingJob {
    private static final TaskDescriptor<Void> GRADE = TaskDescriptor.of("grade-submission");
    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);

    static SchedulableInstance<Void> of(Submission submission) {
        // The scheduler goes by the machine's clock, not the service's.
        return GRADE.instance(submission.id().toString()).scheduledTo(Instant.now());
    }

    @Bean
    OneTimeTask<Void> gradeSubmission(Marker marker) {
        return Tasks.oneTime(GRADE)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .execute((job, context) ->
                        marker.mark(UUID.fromString(job.getId()), context.getExecution().consecutiveFailures));
    }
}
