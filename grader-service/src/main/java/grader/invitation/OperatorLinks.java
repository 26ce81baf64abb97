package grader.invitation;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Credentials;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The links that the service prints on its console, which is how an administrator comes to be. */
@Service
@Transactional
public class OperatorLinks {
    private static final String FIRST = "admin";

    private final Accounts accounts;
    private final Credentials credentials;
    private final Links links;

    OperatorLinks(Accounts accounts, Credentials credentials, Links links) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.links = links;
    }

    /** Nothing once an administrator can sign in. */
    public Optional<Link> forFirstAdministrator() {
        boolean setUp = accounts.administrators().stream().anyMatch(credentials::canSignIn);
        return setUp ? Optional.empty() : Optional.of(forAdministrator(FIRST));
    }

    /** An account that exists gains nothing until the link is used, since someone else may hold its password. */
    public Link forAdministrator(String username) {
        Account account = accounts.find(username).orElseGet(() -> {
            Account created = accounts.create(username, "", "");
            created.makeAdministrator();
            return created;
        });
        links.withdraw(account);
        return links.issue(account, null, Links.RESET);
    }
}
