package grader.submission;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;

/**
 * A person's mark for an answer, which replaces the machine's score.
 *
 * @param outOf the exercise's points when it was given
 * @param comment for the student
 * @param marker a username
 */
@Embeddable
public record HandMark(
        @Column(name = "mark_score") BigDecimal score,
        @Column(name = "mark_out_of") BigDecimal outOf,

        @Column(name = "mark_comment") @Convert(converter = ExactText.class)
        String comment,

        @Column(name = "marker") String marker) {}
