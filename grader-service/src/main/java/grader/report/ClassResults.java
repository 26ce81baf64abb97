package grader.report;

import grader.grading.Check;
import grader.grading.Exercise;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A class's results on one exercise or several.
 *
 * @param totals by student, for those who have one
 * @param provisional how many of the totals may still rise, since a person has yet to look
 */
public record ClassResults(
        BigDecimal maxScore, SortedMap<String, BigDecimal> totals, long provisional, List<Question> questions) {

    /** One question, and the answers of those who gave one. */
    public record Question(String label, Exercise exercise, BigDecimal points, List<Answer> answers) {
        /** Its title, after its number if it has one. */
        public Text name() {
            return label.isEmpty() ? exercise.title() : Text.join(". ", List.of(Text.of(label), exercise.title()));
        }
    }

    /**
     * One student's answer.
     *
     * @param score the one that counts; none while a person has yet to look
     */
    public record Answer(String student, String text, List<Check> checks, Optional<BigDecimal> score) {}
}
