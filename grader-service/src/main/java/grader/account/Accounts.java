package grader.account;

import grader.text.Folding;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Creates accounts, and recognises them by password or token. */
@Service
public class Accounts {
    private final AccountRepository accounts;
    private final Tokens tokens;
    private final PasswordEncoder passwords;

    Accounts(AccountRepository accounts, Tokens tokens, PasswordEncoder passwords) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.passwords = passwords;
    }

    /** Gives the account this password, creating the account if need be. */
    @Transactional
    public Account register(String username, String password) {
        String hash = Objects.requireNonNull(passwords.encode(password));
        Account account = find(username).orElseGet(() -> new Account(normalised(username), hash));
        account.changePasswordHash(hash);
        return accounts.save(account);
    }

    /** Nobody can sign in to it yet. */
    @Transactional
    public Account create(String username, String name, String email) {
        Account account = new Account(normalised(username), "");
        account.describe(name, email);
        return accounts.save(account);
    }

    /** By username. */
    public Map<String, Account> findAll(Collection<String> usernames) {
        return accounts.findByUsernameIn(usernames).stream().collect(Collectors.toMap(Account::username, each -> each));
    }

    public List<Account> administrators() {
        return accounts.findByAdministratorTrue();
    }

    public Optional<Account> withId(long id) {
        return accounts.findById(id);
    }

    /** Revokes the account's tokens and returns a new one, which cannot be read again. */
    @Transactional
    public String replaceToken(Account account) {
        tokens.revokeAll(account);
        return tokens.create(account, "demo").secret();
    }

    public Optional<Account> find(String username) {
        // PostgreSQL fails on a NUL, where it should find nothing.
        return username.indexOf('\0') >= 0 ? Optional.empty() : accounts.findByUsername(normalised(username));
    }

    public Optional<Account> of(Caller caller) {
        return accounts.findById(caller.accountId());
    }

    public Optional<Caller> ownerOf(String token) {
        return tokens.owner(token).map(Caller::new);
    }

    /** Makes the transactions of one account take turns, on every node, until the current one ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Account lock(Account account) {
        return accounts.findLockedById(account.id()).orElseThrow();
    }

    /** For checking a password. An account that has none is not found. */
    public Caller loadUserByUsername(String username) {
        return find(username)
                .filter(Account::hasPassword)
                .map(Caller::new)
                .orElseThrow(() -> new UsernameNotFoundException("No such account"));
    }

    private static String normalised(String username) {
        return Folding.id(username);
    }
}
