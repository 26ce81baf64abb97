package grader.submission;

import grader.account.Secrets;
import grader.course.AssignmentQuestion;
import java.util.UUID;

/**
 * The fields of the answer form.
 *
 * @param version of the exercise that the student saw
 * @param nonce new each time the form is shown
 */
record AnswerForm(String answer, int version, UUID nonce) {
    static AnswerForm showing(String answer, AssignmentQuestion question) {
        return new AnswerForm(answer, question.version().number(), UUID.randomUUID());
    }

    /** The same for a double click, but not for an answer changed after the browser's Back button. */
    String idempotencyKey() {
        return "form-" + Secrets.digest(nonce + answer);
    }
}
