package grader.server;

import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Calls the service as a script does. Headers are given as name, value, name, value. */
public record RestClient(String url, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final JsonMapper ASCII_JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    public Reply get(String path, String... headers) {
        return Reply.to(request(path, headers), HTTP);
    }

    public Reply submit(String path, String answer, String... headers) {
        return post(path, "application/json", ASCII_JSON.writeValueAsBytes(Map.of("answer", answer)), headers);
    }

    /** Submits, and returns the submission once it has a result, however busy the machine is. */
    public Reply graded(String path, String answer) {
        return whenGraded(submit(path, answer).at("/id"));
    }

    public Reply whenGraded(String id) {
        return await().atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .until(
                        () -> get("/api/v1/submissions/" + id),
                        reply -> reply.json().has("result"));
    }

    public Reply post(String path, String contentType, byte[] body, String... headers) {
        return post(path, contentType, HttpRequest.BodyPublishers.ofByteArray(body), headers);
    }

    public Reply post(String path, String contentType, HttpRequest.BodyPublisher body, String... headers) {
        return Reply.to(
                request(path, headers).header("Content-Type", contentType).POST(body), HTTP);
    }

    /** Any method, with a JSON body. */
    public Reply send(String method, String path, Object json) {
        HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.ofByteArray(ASCII_JSON.writeValueAsBytes(json));
        return Reply.to(request(path).header("Content-Type", "application/json").method(method, body), HTTP);
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofMinutes(1))
                .header("Authorization", "Bearer " + token);
        return headers.length == 0 ? request : request.headers(headers);
    }
}
