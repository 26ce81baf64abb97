package grader.invitation;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Secrets;
import grader.lang.source.Text;
import grader.web.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes and spends links. Whether its issuer has {@link Custody} is asked again when a link is used. */
@Service
@Transactional
public class Links {
    public static final Duration INVITATION = Duration.ofDays(14);
    public static final Duration RESET = Duration.ofDays(1);

    private static final Text SPENT = new Text(
            "This link has been used, has expired or was withdrawn. Ask whoever gave it to you for a new one.",
            "Ce lien a déjà servi, a expiré ou a été retiré. Demandez-en un nouveau à la personne qui vous l’a donné.");
    private static final Text OUT_OF_CUSTODY = new Text(
            "This link no longer works, because the account is now also in a course that its issuer does not teach. Ask an administrator for a new one.",
            "Ce lien ne fonctionne plus, car le compte est maintenant aussi dans un cours que son auteur n’enseigne pas. Demandez-en un nouveau à un administrateur.");

    /** The operator's links have no issuer. */
    record Stored(long accountId, @Nullable Long issuerId) {}

    private final JdbcClient database;
    private final Accounts accounts;
    private final Custody custody;
    private final Clock clock;

    Links(JdbcClient database, Accounts accounts, Custody custody, Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.custody = custody;
        this.clock = clock;
    }

    /** With no issuer it is the operator's, and makes the account an administrator when it is used. */
    public Link issue(Account account, @Nullable Account issuer, Duration life) {
        Link link = new Link(account, Secrets.token(), clock.instant().plus(life));
        database.sql("insert into account_link (digest, account_id, issuer_id, expires_at) values (?, ?, ?, ?)")
                .param(Secrets.digest(link.secret()))
                .param(account.id())
                .param(issuer == null ? null : issuer.id())
                .param(link.expiresAt().atOffset(ZoneOffset.UTC))
                .update();
        return link;
    }

    public void withdraw(Account account) {
        database.sql("delete from account_link where account_id = ?")
                .param(account.id())
                .update();
    }

    /** The account that a link opens. Looking does not spend it. */
    public Account open(String secret) {
        return accounts.withId(valid(secret).accountId()).orElseThrow();
    }

    /** Spends all the account's links. Of two uses at once, one is refused. */
    public Account spend(String secret) {
        Account account = accounts.lock(open(secret));
        if (valid(secret).issuerId() == null) {
            account.makeAdministrator();
        }
        withdraw(account);
        return account;
    }

    private Stored valid(String secret) {
        Stored link = database.sql("select account_id, issuer_id from account_link where digest = ? and expires_at > ?")
                .params(Secrets.digest(secret), clock.instant().atOffset(ZoneOffset.UTC))
                .query(Stored.class)
                .optional()
                .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, SPENT));
        Long issuerId = link.issuerId();
        if (issuerId != null) {
            Account issuer = accounts.withId(issuerId).orElseThrow();
            if (!custody.of(issuer).test(accounts.withId(link.accountId()).orElseThrow())) {
                throw new Refusal(HttpStatus.FORBIDDEN, OUT_OF_CUSTODY);
            }
        }
        return link;
    }
}
