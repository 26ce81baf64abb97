package grader.answering;

import grader.account.Secrets;
import grader.course.AssignmentQuestion;
import grader.draft.Edit;
import jakarta.servlet.http.HttpServletRequest;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.web.bind.ServletRequestBindingException;
import org.springframework.web.bind.ServletRequestUtils;

/**
 * The fields of the answer form.
 *
 * @param version of the exercise that the student saw
 * @param revision of the draft that the student saw
 * @param nonce new each time the form is shown
 */
record AnswerForm(String answer, int version, int variant, int revision, String nonce, Intent intent) {
    /** The button that was pressed. */
    enum Intent {
        SUBMIT,
        SAVE,
        CHECK,
        VARY
    }

    static AnswerForm showing(AssignmentQuestion question, Edit edit) {
        return new AnswerForm(
                edit.text(),
                question.version().number(),
                edit.variant(),
                edit.revision(),
                UUID.randomUUID().toString(),
                Intent.SUBMIT);
    }

    static AnswerForm in(HttpServletRequest request) throws ServletRequestBindingException {
        String pressed = ServletRequestUtils.getStringParameter(request, "intent", Intent.SUBMIT.name());
        return new AnswerForm(
                ServletRequestUtils.getRequiredStringParameter(request, "answer"),
                ServletRequestUtils.getRequiredIntParameter(request, "version"),
                ServletRequestUtils.getIntParameter(request, "variant", 0),
                ServletRequestUtils.getIntParameter(request, "revision", 0),
                ServletRequestUtils.getRequiredStringParameter(request, "nonce"),
                Stream.of(Intent.values())
                        .filter(intent -> intent.name().equals(pressed))
                        .findFirst()
                        .orElseThrow(() -> new ServletRequestBindingException("No such button")));
    }

    public boolean submits() {
        return intent == Intent.SUBMIT;
    }

    /** The same for a double click, but not for an answer changed after the browser's Back button. */
    String idempotencyKey() {
        return "form-" + Secrets.digest(nonce + answer);
    }
}
