package grader.marking;

import grader.lang.source.Text;
import grader.web.FormFields;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a marker has filled in, on the page or over REST.
 *
 * @param mark null when they only reply to a request
 * @param reply empty unless a request is open
 */
record Decision(@Nullable GivenMark mark, String reply) {
    static final String SCORE = "score";
    static final String COMMENT = "comment";
    static final String REPLY = "reply";
    static final String STAMP = "stamp";
    static final String TOGETHER = "together";
    static final int LONGEST = 5000;

    private static final Text NO_SCORE =
            new Text("Give a score, even if it is 0.", "Donnez une note, même si c’est 0.");
    private static final Text NO_REQUEST = new Text(
            "No request waits for a reply: leave this empty.",
            "Aucune demande n’attend de réponse : laissez ce champ vide.");

    /** The field of an item of the rubric, counted from 1. */
    static String tick(int item) {
        return "tick" + item;
    }

    /** A typed score outranks the sum of the ticks. What is wrong is left in the fields. */
    static Decision read(FormFields fields, Case opened, String marker) {
        List<Integer> ticks = IntStream.rangeClosed(
                        1, opened.guidance().rubric().size())
                .filter(item -> fields.ticked(tick(item)))
                .boxed()
                .toList();
        Optional<BigDecimal> score = fields.points(SCORE, opened.question().points())
                .or(() -> ticks.isEmpty()
                        ? Optional.empty()
                        : Optional.of(opened.guidance().sumOf(ticks)));
        String comment = fields.text(COMMENT, LONGEST);
        String reply = opened.awaitsReply() ? fields.required(REPLY, LONGEST) : fields.text(REPLY, LONGEST);
        if (!opened.awaitsReply() && !reply.isEmpty()) {
            fields.reject(REPLY, NO_REQUEST);
        }
        if (score.isEmpty() && !(opened.awaitsReply() && comment.isEmpty())) {
            fields.reject(SCORE, NO_SCORE);
        }
        return new Decision(
                score.map(given -> new GivenMark(given, ticks, comment, marker)).orElse(null), reply);
    }

    /** The form as it opens: with the answer's mark, or else that of an identical answer. */
    static FormFields form(Case opened) {
        Map<String, String> typed = new HashMap<>();
        typed.put(STAMP, opened.stamp());
        typed.put(TOGETHER, Boolean.toString(!opened.awaitsReply()));
        GivenMark mark = opened.mark() != null || opened.awaitsReply() ? opened.mark() : opened.precedent();
        if (mark != null) {
            List<Integer> ticks = mark.ticks().stream()
                    .filter(item -> item <= opened.guidance().rubric().size())
                    .toList();
            ticks.forEach(item -> typed.put(tick(item), "on"));
            typed.put(COMMENT, mark.comment());
            // Left empty, the score follows the ticks when they are changed.
            if (ticks.isEmpty() || opened.guidance().sumOf(ticks).compareTo(mark.score()) != 0) {
                typed.put(SCORE, mark.score().toPlainString());
            }
        }
        return new FormFields(typed);
    }
}
