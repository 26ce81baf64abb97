package grader.marking;

import grader.grading.ResultJson;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An answer to mark, as REST gives it. */
@Schema(name = "AnswerToMark")
record CaseJson(
        UUID id,

        @Schema(description = "Absent when names are hidden.") @Nullable
        String student,

        String exercise,
        BigDecimal points,
        @Schema(description = "To send back with a mark.") String stamp,
        @Nullable Need need,
        List<Case.Caution> cautions,
        @Schema(description = "Markdown.") @Nullable String statement,
        @Nullable String program,
        String answer,

        @Schema(description = "The machine's, as in a submission.", type = "object")
        JsonNode result,

        @Nullable String key,
        List<CriterionJson> rubric,
        @Nullable GivenMark mark,

        @Schema(description = "How many other answers a mark given together goes to.")
        int identical,

        @Schema(description = "How many identical answers have a mark of their own.")
        int markedApart,

        @Schema(description = "The mark of one of those.") @Nullable
        GivenMark precedent,

        List<SecondLookView> secondLooks) {
    private static final JsonMapper EXACT_DECIMALS = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    @Schema(name = "Criterion")
    record CriterionJson(String text, BigDecimal points) {}

    static CaseJson of(Case opened, boolean anonymous, Tongue tongue) {
        Guidance guidance = opened.guidance();
        Text statement = guidance.statement();
        return new CaseJson(
                opened.id(),
                anonymous ? null : opened.submission().author().username(),
                opened.question().assigned().exerciseId(),
                opened.question().points(),
                opened.stamp(),
                opened.need(),
                opened.cautions(),
                statement == null ? null : statement.in(tongue),
                guidance.program(),
                opened.submission().answer(),
                EXACT_DECIMALS.readTree(ResultJson.write(opened.machine(), tongue)),
                guidance.key(),
                guidance.rubric().stream()
                        .map(item -> new CriterionJson(item.text().in(tongue), item.points()))
                        .toList(),
                opened.mark(),
                opened.followers(),
                opened.markedApart(),
                opened.precedent(),
                opened.looks().stream().map(look -> look.view(true)).toList());
    }
}
