package grader.handin;

import grader.exam.AnswerFile;
import java.util.Optional;

/**
 * One file that a student sent.
 *
 * @param path where it is in the download
 * @param file under the name that the student gave it
 * @param sent the time of its attempt as the download writes it; empty when there is only one attempt
 * @param feedbackPath the name under which the LMS takes back this student's feedback
 */
record Part(Sender sender, String path, AnswerFile file, String sent, boolean late, Optional<String> feedbackPath) {
    static final String FEEDBACK = "feedback.html";
}
