package grader.marking;

import com.fasterxml.jackson.annotation.JsonProperty;
import grader.course.AssignmentQuestion;
import grader.grading.Result;
import grader.report.Feedback;
import grader.submission.StoredResult;
import grader.submission.Submission;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One answer as it stands, with all that its marker needs.
 *
 * @param precedent the mark of an identical answer that does not share this one's
 * @param looks oldest first
 */
record Case(
        Submission submission,
        AssignmentQuestion question,
        StoredResult stored,
        Guidance guidance,
        @Nullable GivenMark mark,
        @Nullable GivenMark precedent,
        List<SecondLook> looks,
        ExerciseQueue queue,
        List<Caution> cautions) {
    /** What a marker should know before they mark. */
    enum Caution {
        @JsonProperty("grader-fault")
        GRADER_FAULT,
        @JsonProperty("still-sitting")
        STILL_SITTING,
        @JsonProperty("cannot-count")
        CANNOT_COUNT,
        @JsonProperty("exercise-changed")
        EXERCISE_CHANGED,
        @JsonProperty("not-released")
        NOT_RELEASED
    }

    /** Changes with all that a mark rests on: the result, the rubric and its points, and a request to answer. */
    static String stamp(StoredResult stored, AssignmentQuestion question, List<SecondLook> looks) {
        return String.join(
                "-",
                Integer.toString(stored.revision()),
                Integer.toString(question.version().number()),
                question.points().stripTrailingZeros().toPlainString(),
                Long.toString(SecondLook.openAmong(looks).map(SecondLook::id).orElse(0L)));
    }

    public String stamp() {
        return stamp(stored, question, looks);
    }

    public UUID id() {
        return submission.id();
    }

    public Result machine() {
        return stored.grading().result();
    }

    public Feedback feedback() {
        return Feedback.on(submission.answer(), machine().checks());
    }

    public boolean awaitsReply() {
        return SecondLook.openAmong(looks).isPresent();
    }

    public @Nullable Need need() {
        return queue.find(id()).map(QueuedAnswer::need).orElse(null);
    }

    public int followers() {
        return queue.followersOf(id()).size();
    }

    public int markedApart() {
        return queue.markedApartFrom(id()).size();
    }

    public long waiting() {
        return queue.waiting();
    }
}
