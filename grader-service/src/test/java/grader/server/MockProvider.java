package grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.text.ParseException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID provider on loopback, which vouches at once for whoever a test names. The shared service trusts it. */
public final class MockProvider {
    public static final String SIGN_IN = "/oauth2/authorization/mock";

    private static final String CLIENT = "grader";

    private final RSAKey key;
    private final HttpServer server;
    private volatile Map<String, Object> claims = Map.of();
    private volatile String nonce = "";

    MockProvider() {
        try {
            key = new RSAKeyGenerator(2048).generate();
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (JOSEException | IOException e) {
            throw new IllegalStateException(e);
        }
        server.createContext("/.well-known/openid-configuration", exchange -> reply(exchange, description()));
        server.createContext("/keys", exchange -> reply(exchange, new JWKSet(key).toJSONObject()));
        server.createContext("/authorize", this::authorize);
        server.createContext(
                "/token",
                exchange -> reply(
                        exchange, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", idToken())));
        server.start();
    }

    /** These claims are laid over those of a good ID token. */
    public void vouchFor(Map<String, Object> person) {
        claims = person;
    }

    /** What an operator would set. */
    Map<String, String> settings() {
        String client = "spring.security.oauth2.client.";
        return Map.of(
                client + "provider.mock.issuer-uri",
                issuer(),
                client + "registration.mock.client-id",
                CLIENT,
                client + "registration.mock.client-secret",
                "secret",
                client + "registration.mock.client-name",
                "Campus",
                client + "registration.mock.scope",
                "openid",
                "grader.oidc.username-claim",
                "uid");
    }

    private String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private Map<String, Object> description() {
        return Map.of(
                "issuer", issuer(),
                "authorization_endpoint", issuer() + "/authorize",
                "token_endpoint", issuer() + "/token",
                "jwks_uri", issuer() + "/keys",
                "subject_types_supported", List.of("public"));
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> asked = UriComponentsBuilder.fromUri(exchange.getRequestURI())
                .build()
                .getQueryParams()
                .toSingleValueMap();
        nonce = asked.getOrDefault("nonce", "");
        exchange.getResponseHeaders()
                .set(
                        "Location",
                        URLDecoder.decode(asked.get("redirect_uri"), UTF_8) + "?code=code&state=" + asked.get("state"));
        exchange.sendResponseHeaders(302, -1);
        exchange.close();
    }

    private String idToken() {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all =
                new HashMap<>(Map.of("iss", issuer(), "aud", CLIENT, "nonce", nonce, "iat", now, "exp", now + 600));
        all.putAll(claims);
        try {
            SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), JWTClaimsSet.parse(all));
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException | ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void reply(HttpExchange exchange, Map<String, Object> json) throws IOException {
        byte[] body = JsonMapper.shared().writeValueAsBytes(json);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
