package grader.handin;

import grader.exam.AnswerFile;
import java.util.List;
import java.util.Optional;

/**
 * All that one student handed in.
 *
 * @param student a name that no other student of the download has
 * @param files those of the latest attempt; of several, when it is not certain which that is
 * @param earlier the paths of the files of earlier attempts
 * @param feedbackPath the name under which the LMS takes back this student's feedback
 * @param earlierFiles the files of earlier attempts, under the names that the student gave them
 */
public record Handin(
        String student,
        Sender sender,
        List<AnswerFile> files,
        List<String> earlier,
        boolean late,
        Optional<String> feedbackPath,
        List<AnswerFile> earlierFiles) {
    public Handin(
            String student,
            Sender sender,
            List<AnswerFile> files,
            List<String> earlier,
            boolean late,
            Optional<String> feedbackPath) {
        this(student, sender, files, earlier, late, feedbackPath, List.of());
    }

    /** For a student who has a mark but sent nothing. */
    public static Handin empty(String student) {
        return new Handin(student, new Sender(student, ""), List.of(), List.of(), false, Optional.empty());
    }
}
