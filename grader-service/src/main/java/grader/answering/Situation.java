package grader.answering;

import grader.course.AssignmentQuestion;
import grader.schedule.Terms;
import grader.submission.Channel;
import grader.submission.Scored;
import grader.submission.Standing;
import grader.submission.Submission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the exercise page tells a student of the rules, and of where they stand.
 *
 * @param previous null for the assignment's first exercise, as {@code next} is for its last
 */
record Situation(
        Terms terms,
        Standing standing,
        @Nullable AssignmentQuestion previous,
        @Nullable AssignmentQuestion next) {
    private static final int WHOLE = 100;

    static Situation among(
            List<AssignmentQuestion> questions, AssignmentQuestion current, Terms terms, List<Scored> answers) {
        int at = questions.stream()
                .map(each -> each.assigned().id())
                .toList()
                .indexOf(current.assigned().id());
        return new Situation(
                terms,
                Standing.of(answers, current.points(), terms, terms.disclosure()),
                at > 0 ? questions.get(at - 1) : null,
                at + 1 < questions.size() ? questions.get(at + 1) : null);
    }

    public boolean takesAnswers() {
        return terms.staff() || terms.phase().takesAnswers();
    }

    /** Null when there is no limit. */
    public @Nullable Long attemptsLeft() {
        Integer most = terms.maxAttempts();
        return most == null || terms.staff() ? null : Math.max(0, most - standing.attempts());
    }

    /** The percentage that an answer would lose if it were sent now. */
    public long penaltyNow() {
        return takesAnswers() ? penalty(terms.lateness(terms.now())) : 0;
    }

    public long penaltyOf(Submission answer) {
        return answer.channel() == Channel.SENT ? penalty(terms.lateness(answer.receivedAt())) : 0;
    }

    public long penalty(long lateness) {
        return Math.min(WHOLE, lateness * terms.policy().latePercent());
    }
}
