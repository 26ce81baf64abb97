package grader.signin;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Caller;
import grader.account.Tokens;
import grader.lang.source.Text;
import grader.web.FormFields;
import grader.web.Refusal;
import java.util.Optional;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** What a person may do with their own account, from its page or over REST. A mistake is left in the fields. */
@Service
class OwnAccount {
    private static final int LONGEST_NAME = 100;
    private static final int MOST_TOKENS = 50;
    private static final Text WRONG = new Text("This is not your password.", "Ce n’est pas votre mot de passe.");
    private static final Text TOO_SOON = new Text(
            "Too many wrong passwords. Try again in a minute.",
            "Trop de mots de passe erronés. Réessayez dans une minute.");
    private static final Text TOO_MANY = new Text(
            "An account has at most {0} tokens: revoke one first.",
            "Un compte a au plus {0} jetons : révoquez-en d’abord un.");
    private static final Text GONE = new Text("This account no longer exists.", "Ce compte n’existe plus.");

    private final Accounts accounts;
    private final Tokens tokens;
    private final PasswordCheck check;
    private final Arrivals arrivals;

    OwnAccount(Accounts accounts, Tokens tokens, PasswordCheck check, Arrivals arrivals) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.check = check;
        this.arrivals = arrivals;
    }

    Account of(Caller caller) {
        return accounts.of(caller).orElseThrow(() -> new Refusal(HttpStatus.UNAUTHORIZED, GONE));
    }

    void changePassword(Caller caller, FormFields fields, Origin origin, String keptSession) {
        Account account = of(caller);
        String password = NewPassword.read(fields, account);
        switch (check.check(account.username(), fields.typed("current"), origin)) {
            case RIGHT -> {}
            case WRONG -> fields.reject("current", WRONG);
            case TOO_SOON -> throw Refusal.tooSoon(TOO_SOON, Guesses.LONGEST_WAIT);
        }
        if (fields.isValid()) {
            arrivals.changePassword(account, password, keptSession);
        }
    }

    Optional<Tokens.Created> createToken(Caller caller, FormFields fields) {
        Account account = of(caller);
        String name = fields.required("name", LONGEST_NAME);
        if (tokens.of(account, Pageable.unpaged()).getTotalElements() >= MOST_TOKENS) {
            fields.reject("name", TOO_MANY.with(MOST_TOKENS));
        }
        return fields.isValid() ? Optional.of(tokens.create(account, name)) : Optional.empty();
    }
}
