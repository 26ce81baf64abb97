package grader.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** A bearer token, of which only the digest is kept. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
class ApiToken {
    @Id
    private String digest;

    @ManyToOne(optional = false)
    private Account account;

    protected ApiToken() {}

    ApiToken(String digest, Account account) {
        this.digest = digest;
        this.account = account;
    }
}
