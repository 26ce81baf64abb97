package grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP response. */
public record Reply(HttpResponse<String> response) {
    static Reply to(HttpRequest.Builder request, HttpClient client) {
        try {
            return new Reply(client.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(body());
    }

    /** The value at a JSON pointer, which must be there. */
    public String at(String pointer) {
        assertThat(json().at(pointer).isValueNode())
                .as("%s in %s", pointer, body())
                .isTrue();
        return json().at(pointer).asString();
    }

    public Document html() {
        return Jsoup.parse(body());
    }

    /** Checks that this is an RFC 9457 problem, and returns its detail. */
    public String problem(int status) {
        assertThat(status()).as(body()).isEqualTo(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(at("/status")).isEqualTo(Integer.toString(status));
        assertThat(at("/title")).isNotBlank();
        return at("/detail");
    }
}
