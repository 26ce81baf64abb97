package grader.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.DynamicUpdate;

/** A person who can sign in. What they may do depends on their enrolments. */
@Entity
@DynamicUpdate // Or else a roster that renames someone could write back the password that they have just changed.
public class Account {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String username;
    private String passwordHash;
    private String name = "";
    private String email = "";
    private boolean administrator;

    protected Account() {}

    Account(String username, String passwordHash) {
        this.username = username;
        this.passwordHash = passwordHash;
    }

    public long id() {
        return id;
    }

    /** In lower case. It never changes, because the student's variants are drawn from it. */
    public String username() {
        return username;
    }

    /** Empty if it is not known. */
    public String name() {
        return name;
    }

    /** Empty if it is not known. It never identifies an account. */
    public String email() {
        return email;
    }

    public boolean isAdministrator() {
        return administrator;
    }

    public void describe(String newName, String newEmail) {
        name = newName;
        email = newEmail;
    }

    public void makeAdministrator() {
        administrator = true;
    }

    public boolean hasPassword() {
        return !passwordHash.isEmpty();
    }

    /** Empty if there is no password. */
    String passwordHash() {
        return passwordHash;
    }

    void changePasswordHash(String newHash) {
        passwordHash = newHash;
    }
}
