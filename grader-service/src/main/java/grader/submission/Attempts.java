package grader.submission;

import grader.account.Caller;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.grading.Result;
import grader.lang.source.Text;
import grader.web.Refusal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** The only way by which routes read submissions: each is open to its author and to its course's staff. */
@Service
class Attempts {
    private final SubmissionRepository submissions;
    private final ResultRepository results;
    private final Courses courses;

    Attempts(SubmissionRepository submissions, ResultRepository results, Courses courses) {
        this.submissions = submissions;
        this.results = results;
        this.courses = courses;
    }

    Attempt read(Caller caller, String id) {
        Submission submission = parse(id)
                .flatMap(submissions::findById)
                .filter(found -> found.isBy(caller) || courses.isStaff(caller, found.course()))
                .orElseThrow(Attempts::notFound);
        return new Attempt(submission, results.findResultOf(submission.id()).orElse(null));
    }

    /** One of the caller's own answers to this question. */
    Attempt readOwn(Caller caller, AssignmentQuestion question, String id) {
        Attempt attempt = read(caller, id);
        if (!attempt.submission().isBy(caller) || !attempt.submission().answers(question)) {
            throw notFound();
        }
        return attempt;
    }

    /** The caller's own, newest first. */
    Page<Attempt> own(Caller caller, Pageable page) {
        return withResults(submissions.findByAuthorIdOrderByReceivedAtDescIdDesc(caller.accountId(), page));
    }

    /** A student's answers to one question, newest first; the reader's own when no student is named. */
    Page<Attempt> at(AssignmentQuestion question, Enrolment reader, @Nullable String student, Pageable page) {
        String self = reader.account().username();
        String author = student == null ? self : student.toLowerCase(Locale.ROOT);
        if (!author.equals(self)) {
            courses.requireMember(reader, author);
        }
        return withResults(submissions.findByAuthorUsernameAndAssignedExerciseOrderByReceivedAtDescIdDesc(
                author, question.assigned(), page));
    }

    private Page<Attempt> withResults(Page<Submission> page) {
        Map<UUID, Result> bySubmission = results
                .findCurrent(page.map(Submission::id).getContent())
                .stream()
                .collect(Collectors.toMap(StoredResult::submissionId, StoredResult::result));
        return page.map(submission -> new Attempt(submission, bySubmission.get(submission.id())));
    }

    private static Optional<UUID> parse(String id) {
        try {
            return Optional.of(UUID.fromString(id));
        } catch (IllegalArgumentException notAnId) {
            return Optional.empty();
        }
    }

    private static Refusal notFound() {
        return Refusal.notFound(new Text("This submission", "Cette réponse"));
    }
}
