package grader.web;

import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A JSON body of limited size, for routes that tell a null from a key that is absent and refuse a misspelt key. */
public final class JsonRequest {
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private static final Text MALFORMED =
            new Text("The body is not valid JSON: {0}", "Le corps n’est pas du JSON valide : {0}");
    private static final Text NO_OBJECT =
            new Text("Expected a JSON object with keys among: {0}.", "Il faut un objet JSON, aux clés parmi : {0}.");
    private static final Text UNKNOWN = new Text("The key `{0}` is unknown.", "La clé `{0}` est inconnue.");
    private static final Text NO_VALUE = new Text(
            "`{0}` takes one value, not a list or an object.",
            "`{0}` prend une seule valeur, et non une liste ou un objet.");

    private JsonRequest() {}

    public static JsonNode read(HttpServletRequest request, int mostMegabytes, List<String> keys) {
        try {
            return object(STRICT.readTree(Transfers.body(request, mostMegabytes)), keys);
        } catch (JacksonException malformed) {
            throw new Refusal(HttpStatus.BAD_REQUEST, MALFORMED.with(malformed.getOriginalMessage()));
        }
    }

    /** The node itself, if it is an object with no other keys than these. */
    public static JsonNode object(JsonNode node, List<String> keys) {
        Text expected = NO_OBJECT.with(String.join(", ", keys));
        if (!node.isObject()) {
            throw invalid(expected);
        }
        for (String key : node.propertyNames()) {
            if (!keys.contains(key)) {
                throw invalid(UNKNOWN.with(Excerpt.of(key)).then(expected));
            }
        }
        return node;
    }

    /** A value as it would be typed in a form: empty if it is null or absent. */
    public static String typed(JsonNode object, String key) {
        JsonNode value = object.path(key);
        if (value.isObject() || value.isArray()) {
            throw invalid(NO_VALUE.with(key));
        }
        return object.hasNonNull(key) ? value.asString() : "";
    }

    public static Refusal invalid(Text reason) {
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, reason);
    }
}
