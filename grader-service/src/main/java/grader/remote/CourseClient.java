package grader.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls one course's REST routes. Redirects are not followed, so the token goes to no other address. */
public final class CourseClient {
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final Duration CONNECTING = Duration.ofSeconds(15);
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECTING)
            .build();
    private final String service;
    private final String base;
    private final String token;

    public CourseClient(String url, String course, String token) {
        this.service = url.replaceFirst("/+$", "");
        this.base = service + "/api/v1/courses/" + escaped(course);
        this.token = token.strip();
        if (!this.token.matches("\\p{Graph}+")) {
            throw new ServiceFailure("the token is empty, or holds characters that no token has");
        }
    }

    /** A name as one part of a path, or as the value of a parameter. */
    public static String escaped(String name) {
        return URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    public JsonNode put(String path, Object body) {
        return json(send("PUT", path, "application/json", JSON.writeValueAsBytes(body)));
    }

    public JsonNode post(String path, byte[] file) {
        return json(send("POST", path, "application/octet-stream", file));
    }

    public byte[] download(String path) {
        return send("GET", path, "application/octet-stream", new byte[0]);
    }

    /** The whole address of a path that the service gave. */
    public String address(String path) {
        return path.startsWith("/") ? service + path : path;
    }

    private byte[] send(String method, String path, String type, byte[] body) {
        try {
            HttpRequest request = HttpRequest.newBuilder(URI.create(base + path))
                    .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                    .header("Authorization", "Bearer " + token)
                    .header("Content-Type", type)
                    .timeout(PATIENCE)
                    .build();
            HttpResponse<byte[]> reply = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            if (reply.statusCode() / 100 != 2) {
                throw new ServiceFailure("the service answered " + reply.statusCode() + ": " + reason(reply));
            }
            return reply.body();
        } catch (IllegalArgumentException malformed) {
            throw new ServiceFailure("`" + service + "` is no address such as https://grader.example.org");
        } catch (ConnectException | HttpTimeoutException silent) {
            throw new ServiceFailure("no service answers at " + service);
        } catch (IOException broken) {
            throw new ServiceFailure("the connection to " + service + " failed: " + broken.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new ServiceFailure("interrupted");
        }
    }

    private String reason(HttpResponse<byte[]> reply) {
        if (reply.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json")) {
            return json(reply.body()).path("detail").asString("");
        }
        return reply.headers()
                .firstValue("Location")
                .map(other -> "it has moved to " + other)
                .orElse("is " + service + " Grader's address?");
    }

    private JsonNode json(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (JacksonException notJson) {
            throw new ServiceFailure("the reply is not JSON; is " + service + " Grader's address?");
        }
    }
}
