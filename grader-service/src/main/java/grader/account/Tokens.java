package grader.account;

import grader.lang.source.Text;
import grader.web.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each account's API tokens. */
@Service
public class Tokens {
    /** The secret cannot be read again. */
    public record Created(ApiToken token, String secret) {}

    private final ApiTokenRepository tokens;
    private final Clock clock;

    Tokens(ApiTokenRepository tokens, Clock clock) {
        this.tokens = tokens;
        this.clock = clock;
    }

    public Created create(Account account, String name) {
        String secret = Secrets.token();
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        return new Created(tokens.save(new ApiToken(Secrets.digest(secret), account, name, now)), secret);
    }

    public Page<ApiToken> of(Account account, Pageable page) {
        return tokens.findByAccountOrderByCreatedAt(account, page);
    }

    @Transactional
    public void revoke(Account account, UUID id) {
        if (tokens.deleteByAccountAndId(account, id) == 0) {
            throw Refusal.notFound(new Text("This token", "Ce jeton"));
        }
    }

    @Transactional
    public void revokeAll(Account account) {
        tokens.deleteByAccount(account);
    }

    Optional<Account> owner(String secret) {
        return tokens.findOwner(Secrets.digest(secret));
    }
}
