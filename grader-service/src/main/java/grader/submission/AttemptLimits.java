package grader.submission;

import grader.lang.source.Text;
import grader.schedule.Terms;
import grader.web.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.http.HttpStatus;

/** An assignment's limits on how many answers a student sends to one exercise, and how often. */
final class AttemptLimits {
    private static final Duration WINDOW = Duration.ofHours(1);
    private static final Text NONE_LEFT = new Text(
            "The answer was not submitted: you have used all your attempts ({0}).",
            "La réponse n’a pas été envoyée : vous avez utilisé toutes vos tentatives ({0}).");
    private static final Text TOO_OFTEN = new Text(
            "The answer was not submitted: the limit is {0} an hour. Try again in {1} min.",
            "La réponse n’a pas été envoyée : la limite est de {0} par heure. Réessayez dans {1} min.");

    private AttemptLimits() {}

    static boolean apply(Terms terms) {
        return !terms.staff() && (terms.maxAttempts() != null || terms.policy().attemptsPerHour() != null);
    }

    /** @param earlier the student's answers so far, oldest first */
    static void requireRoom(List<Scored> earlier, Terms terms) {
        List<Instant> spent = earlier.stream()
                .filter(Scored::spendsAttempt)
                .map(Scored::receivedAt)
                .toList();
        Integer most = terms.maxAttempts();
        if (most != null && spent.size() >= most) {
            throw new Refusal(HttpStatus.FORBIDDEN, NONE_LEFT.with(most));
        }
        Integer perHour = terms.policy().attemptsPerHour();
        if (perHour != null && spent.size() >= perHour) {
            Duration wait = Duration.between(
                    terms.now(), spent.get(spent.size() - perHour).plus(WINDOW));
            if (wait.compareTo(Duration.ZERO) > 0) {
                throw Refusal.tooSoon(TOO_OFTEN.with(perHour, wait.toMinutes() + 1), wait);
            }
        }
    }
}
