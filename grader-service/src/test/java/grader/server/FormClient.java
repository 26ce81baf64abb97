package grader.server;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Uses the pages as a browser does: keeps cookies, follows redirects, and posts forms with their hidden fields. */
public final class FormClient {
    private static final String ACCEPT = "text/html,*/*;q=0.8";

    private final String url;
    private final CookieManager cookies = new CookieManager();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .cookieHandler(cookies)
            .build();

    public FormClient(String url) {
        this.url = url;
    }

    public Reply get(String path) {
        return Reply.to(HttpRequest.newBuilder(URI.create(url + path)).header("Accept", ACCEPT), http);
    }

    public Reply signIn(String username, String password) {
        return send(get("/login"), Map.of("username", username, "password", password));
    }

    public Reply answer(String exercisePage, String answer) {
        return send(get(exercisePage), Map.of("answer", answer));
    }

    /** Posts the page's main form, with these fields typed over what it holds. */
    public Reply send(Reply page, Map<String, String> typed) {
        return send(page, "main form", typed);
    }

    public Reply send(Reply page, String selector, Map<String, String> typed) {
        Element form = page.html().expectFirst(selector);
        Map<String, String> fields = new LinkedHashMap<>();
        form.select("input").forEach(input -> fields.put(input.attr("name"), input.val()));
        form.select("textarea").forEach(area -> fields.put(area.attr("name"), typedIn(page)));
        fields.putAll(typed);
        return postAsIs(form.attr("action"), fields);
    }

    /** Posts these fields alone, with the session's CSRF token. */
    public Reply post(String path, Map<String, String> typed) {
        Map<String, String> fields = new LinkedHashMap<>(typed);
        fields.put("_csrf", get("/account").html().expectFirst("[name=_csrf]").val());
        return postAsIs(path, fields);
    }

    /** Puts an empty JSON object, as a page's script would. */
    public Reply put(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .header(
                        "X-CSRF-TOKEN",
                        get("/account").html().expectFirst("[name=_csrf]").val())
                .header("Content-Type", "application/json")
                .PUT(HttpRequest.BodyPublishers.ofString("{}"));
        return Reply.to(request, http);
    }

    private Reply postAsIs(String path, Map<String, String> fields) {
        String body = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .header("Accept", ACCEPT)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return Reply.to(request, http);
    }

    /** What a browser shows in the page's text area. Unlike jsoup, it drops the first newline. */
    public static String typedIn(Reply page) {
        return page.html().expectFirst("textarea").wholeText().replaceFirst("^\n", "");
    }

    public void loseSession() {
        cookies.getCookieStore().removeAll();
    }
}
