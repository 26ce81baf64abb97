package grader.submission;

import grader.grading.Answers;
import grader.lang.source.Text;
import grader.text.NotText;
import grader.text.TextFiles;
import grader.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the answer out of a REST request, never holding more of it than the longest answer can take. */
public final class AnswerBody {
    /** JSON may spend six bytes on a character, and needs some for the object around the answer. */
    private static final int MAX_JSON_BYTES = 6 * Answers.MAX_CHARACTERS + 1024;

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final List<String> BYTE_ORDER_MARKS = List.of("efbbbf", "fffe", "feff", "0000feff");

    /** These labels say too little: senders use the first two for Windows-1252, and the last names no byte order. */
    private static final List<Charset> VAGUE =
            List.of(StandardCharsets.ISO_8859_1, StandardCharsets.US_ASCII, StandardCharsets.UTF_16);

    private static final Text WRONG_TYPE = new Text(
            "Send the answer with `Content-Type: text/plain`, or as {\"answer\": \"…\"} with"
                    + " `Content-Type: application/json`.",
            "Envoyez la réponse avec `Content-Type: text/plain`, ou sous la forme {\"answer\":"
                    + " \"…\"} avec `Content-Type: application/json`.");
    private static final Text BAD_HEADER = new Text(
            "The Content-Type is malformed, or names an unknown charset.",
            "Le Content-Type est mal formé, ou nomme un encodage inconnu.");
    private static final Text WRONG_CHARSET = new Text(
            "The body is not in {0}, as Content-Type says. Leave the charset out to have it detected.",
            "Le corps n’est pas en {0}, comme l’annonce Content-Type. Omettez l’encodage pour qu’il soit détecté.");
    private static final Text MALFORMED_JSON =
            new Text("The body is not valid JSON.", "Le corps n’est pas du JSON valide.");
    private static final Text MALFORMED_JSON_AT = new Text(
            "The body is not valid JSON: see line {0}, column {1}.",
            "Le corps n’est pas du JSON valide : voir ligne {0}, colonne {1}.");
    private static final Text NO_ANSWER = new Text(
            "The body must be a JSON object whose `answer` is a string.",
            "Le corps doit être un objet JSON dont `answer` est une chaîne.");
    private static final Text INCOMPLETE =
            new Text("The body did not arrive whole.", "Le corps n’est pas arrivé en entier.");

    private AnswerBody() {}

    public static String read(HttpServletRequest request) {
        MediaType type = typeOf(request);
        if (type.equalsTypeAndSubtype(MediaType.TEXT_PLAIN)) {
            return decode(bytesOf(request, Answers.MAX_BYTES), type.getCharset());
        }
        if (type.equalsTypeAndSubtype(MediaType.APPLICATION_JSON)) {
            return answerIn(jsonOf(request, type));
        }
        throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, WRONG_TYPE);
    }

    /** A JSON body that has room for one answer. */
    public static JsonNode json(HttpServletRequest request) {
        return jsonOf(request, typeOf(request));
    }

    private static MediaType typeOf(HttpServletRequest request) {
        String header = request.getContentType();
        try {
            return header == null ? MediaType.APPLICATION_OCTET_STREAM : MediaType.parseMediaType(header);
        } catch (InvalidMediaTypeException e) {
            throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, BAD_HEADER);
        }
    }

    private static byte[] bytesOf(HttpServletRequest request, int limit) {
        if (request.getContentLengthLong() > limit) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, Intake.TOO_LONG);
        }
        try {
            // A chunked body states no length.
            byte[] bytes = request.getInputStream().readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, Intake.TOO_LONG);
            }
            return bytes;
        } catch (IOException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST, INCOMPLETE);
        }
    }

    private static String answerIn(JsonNode json) {
        JsonNode answer = json.path("answer");
        if (!answer.isString()) {
            throw new Refusal(HttpStatus.BAD_REQUEST, NO_ANSWER);
        }
        return answer.stringValue();
    }

    private static JsonNode jsonOf(HttpServletRequest request, MediaType type) {
        try {
            return JSON.readTree(decode(bytesOf(request, MAX_JSON_BYTES), type.getCharset()));
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            boolean located = at != null && at.getLineNr() > 0 && at.getColumnNr() > 0;
            throw new Refusal(
                    HttpStatus.BAD_REQUEST,
                    located ? MALFORMED_JSON_AT.with(at.getLineNr(), at.getColumnNr()) : MALFORMED_JSON);
        }
    }

    /** A byte-order mark outranks the header: the mark is the editor's word, the header often a client's default. */
    private static String decode(byte[] bytes, @Nullable Charset declared) {
        // Whatever the label, this refuses a PDF and the like.
        String detected = detect(bytes);
        if (declared == null || VAGUE.contains(declared) || hasByteOrderMark(bytes)) {
            return detected;
        }
        try {
            return declared.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST, WRONG_CHARSET.with(declared.name()));
        }
    }

    private static String detect(byte[] bytes) {
        try {
            return TextFiles.decode(bytes);
        } catch (NotText e) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, e.reason());
        }
    }

    private static boolean hasByteOrderMark(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        return BYTE_ORDER_MARKS.stream().anyMatch(start::startsWith);
    }
}
