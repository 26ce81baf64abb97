package grader.grading;

import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.text.Spelling;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** A {@link Result} as JSON. Writing streams, because an object mapper takes longer to start than a check to run. */
public final class ResultJson {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private ResultJson() {}

    /** What {@code check --json} and REST give. */
    public static String write(Result result, Tongue tongue) {
        return write(result, Map.of(), tongue);
    }

    /** An exam's total, with the score of each question under its label. */
    public static String write(Result total, Map<String, Result> questions, Tongue tongue) {
        return write(total, questions, (json, text) -> json.writeString(text.in(tongue)));
    }

    /** The same, with every name and message as {@code {"en": …, "fr": …}}. */
    public static String store(Result result) {
        return write(result, Map.of(), (json, text) -> {
            json.writeStartObject();
            json.writeStringProperty("en", text.en());
            json.writeStringProperty("fr", text.fr());
            json.writeEndObject();
        });
    }

    /** Reads what {@link #store} wrote. */
    public static Result restore(String stored) {
        return Reader.result(stored);
    }

    private static String write(Result result, Map<String, Result> questions, BiConsumer<JsonGenerator, Text> texts) {
        StringWriter written = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), written)) {
            json.writeStartObject();
            writeScore(json, result);
            if (!questions.isEmpty()) {
                json.writeArrayPropertyStart("questions");
                questions.forEach((label, question) -> {
                    json.writeStartObject();
                    json.writeStringProperty("question", label);
                    writeScore(json, question);
                    json.writeEndObject();
                });
                json.writeEndArray();
            }
            json.writeArrayPropertyStart("checks");
            result.checks().forEach(check -> write(json, check, texts));
            json.writeEndArray();
            json.writeEndObject();
        }
        return written.toString();
    }

    private static void writeScore(JsonGenerator json, Result result) {
        json.writeStringProperty("exercise", result.exercise());
        json.writeStringProperty("status", result.status().label());
        json.writeNumberProperty("score", result.score());
        json.writeNumberProperty("maxScore", result.maxScore());
    }

    private static void write(JsonGenerator json, Check check, BiConsumer<JsonGenerator, Text> texts) {
        json.writeStartObject();
        texts.accept(json.writeName("name"), check.name());
        json.writeStringProperty("verdict", Spelling.of(check.verdict()));
        json.writeNumberProperty("score", check.score());
        json.writeNumberProperty("maxScore", check.maxScore());
        if (check.line() != null) {
            json.writeNumberProperty("line", check.line());
        }
        if (check.column() != null) {
            json.writeNumberProperty("column", check.column());
        }
        if (check.mistake() != null) {
            json.writeStringProperty("mistake", check.mistake());
        }
        texts.accept(json.writeName("message"), check.message());
        if (check.hidden()) {
            json.writeBooleanProperty("hidden", true);
        }
        if (check.picture() != null) {
            json.writeStringProperty("picture", check.picture());
        }
        json.writeEndObject();
    }

    /** A class of its own, so that the mapper is only loaded by those who read. */
    private static final class Reader {
        private static final JsonMapper MAPPER = JsonMapper.builder()
                .enable(JsonNodeFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .build();

        static Result result(String stored) {
            JsonNode json = MAPPER.readTree(stored);
            return new Result(
                    json.required("exercise").asString(),
                    constant(Status.values(), json.required("status")),
                    json.required("score").decimalValue(),
                    json.required("maxScore").decimalValue(),
                    json.required("checks").valueStream().map(Reader::check).toList());
        }

        private static Check check(JsonNode json) {
            return new Check(
                    text(json.required("name")),
                    constant(Verdict.values(), json.required("verdict")),
                    json.required("score").decimalValue(),
                    json.required("maxScore").decimalValue(),
                    json.has("line") ? json.required("line").asInt() : null,
                    json.has("column") ? json.required("column").asInt() : null,
                    json.has("mistake") ? json.required("mistake").asString() : null,
                    text(json.required("message")),
                    json.has("picture") ? json.required("picture").asString() : null,
                    json.has("hidden"));
        }

        private static Text text(JsonNode json) {
            return new Text(json.required("en").asString(), json.required("fr").asString());
        }

        private static <E extends Enum<E>> E constant(E[] constants, JsonNode json) {
            return Objects.requireNonNull(Spelling.index(List.of(constants)).get(json.asString()), json::toString);
        }
    }
}
