package grader.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;

/** A bearer token, of which only the digest is kept. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class ApiToken {
    @Id
    private UUID id;

    private String digest;

    @ManyToOne(optional = false)
    private Account account;

    private String name;
    private Instant createdAt;

    protected ApiToken() {}

    ApiToken(String digest, Account account, String name, Instant createdAt) {
        this.id = UUID.randomUUID();
        this.digest = digest;
        this.account = account;
        this.name = name;
        this.createdAt = createdAt;
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
