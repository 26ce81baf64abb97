package grader.account;

import grader.lang.source.Text;
import grader.web.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The ways into an account: its password, its identities at providers, its sessions and its tokens. */
@Service
@Transactional
public class Credentials {
    private static final Text TAKEN =
            new Text("This sign-in is already linked to an account.", "Cette identité est déjà liée à un compte.");

    private final Accounts accounts;
    private final Tokens tokens;
    private final PasswordEncoder passwords;
    private final JdbcClient database;

    Credentials(Accounts accounts, Tokens tokens, PasswordEncoder passwords, JdbcClient database) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.passwords = passwords;
        this.database = database;
    }

    /** Ends every session of the account but the one with this id. */
    public void setPassword(Account account, String password, String keptSession) {
        accounts.lock(account).changePasswordHash(Objects.requireNonNull(passwords.encode(password)));
        endSessions(account, keptSession);
    }

    /** Leaves no way in, so that whoever had the account before has it no longer. */
    public void clear(Account account) {
        accounts.lock(account).changePasswordHash("");
        tokens.revokeAll(account);
        database.sql("delete from provider_identity where account_id = ?")
                .param(account.id())
                .update();
        endSessions(account, "");
    }

    public void link(Account account, Identity identity) {
        if (owner(identity).isPresent()) {
            throw new Refusal(HttpStatus.CONFLICT, TAKEN);
        }
        database.sql("insert into provider_identity (issuer, subject, account_id) values (?, ?, ?)")
                .params(identity.issuer(), identity.subject(), account.id())
                .update();
    }

    public Optional<Account> owner(Identity identity) {
        return database.sql("select account_id from provider_identity where issuer = ? and subject = ?")
                .params(identity.issuer(), identity.subject())
                .query(Long.class)
                .optional()
                .flatMap(accounts::withId);
    }

    public List<Identity> identities(Account account) {
        return database.sql("select issuer, subject from provider_identity where account_id = ? order by issuer")
                .param(account.id())
                .query(Identity.class)
                .list();
    }

    public boolean canSignIn(Account account) {
        return account.hasPassword() || !identities(account).isEmpty();
    }

    /** The same test, in one query for any number of accounts. */
    public Predicate<Account> whoCanSignIn() {
        Set<Long> linked = database.sql("select account_id from provider_identity")
                .query(Long.class)
                .set();
        return account -> account.hasPassword() || linked.contains(account.id());
    }

    private void endSessions(Account account, String kept) {
        database.sql("delete from spring_session where principal_name = ? and session_id <> ?")
                .params(account.username(), kept)
                .update();
    }
}
