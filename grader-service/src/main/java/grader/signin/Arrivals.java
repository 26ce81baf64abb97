package grader.signin;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Credentials;
import grader.account.Identity;
import grader.invitation.Links;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Gives an account to the person who has shown that it is theirs. */
@Service
@Transactional
class Arrivals {
    private final Accounts accounts;
    private final Credentials credentials;
    private final Links links;

    Arrivals(Accounts accounts, Credentials credentials, Links links) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.links = links;
    }

    Account byLink(String secret, String password) {
        Account account = takeOver(secret);
        credentials.setPassword(account, password, "");
        return account;
    }

    Account byLink(String secret, Identity identity) {
        Account account = takeOver(secret);
        credentials.link(account, identity);
        return account;
    }

    /** Only an account that nobody has entered yet, and never an administrator's. */
    Optional<Account> byUsername(String username, Identity identity) {
        Optional<Account> unclaimed = accounts.find(username)
                .map(accounts::lock)
                .filter(account -> !account.isAdministrator() && !credentials.canSignIn(account));
        unclaimed.ifPresent(account -> {
            credentials.link(account, identity);
            links.withdraw(account);
        });
        return unclaimed;
    }

    void changePassword(Account account, String password, String keptSession) {
        credentials.setPassword(account, password, keptSession);
        links.withdraw(account);
    }

    private Account takeOver(String secret) {
        Account account = links.spend(secret);
        credentials.clear(account);
        return account;
    }
}
