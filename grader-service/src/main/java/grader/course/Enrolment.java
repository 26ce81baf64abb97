package grader.course;

import grader.account.Account;
import grader.lang.source.Text;
import grader.web.Refusal;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.springframework.http.HttpStatus;

/** A person's place in a course. */
@Entity
public class Enrolment {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private Course course;

    @ManyToOne(optional = false)
    private Account account;

    @Enumerated(EnumType.STRING)
    private Role role;

    protected Enrolment() {}

    Enrolment(Course course, Account account, Role role) {
        this.course = course;
        this.account = account;
        this.role = role;
    }

    public Course course() {
        return course;
    }

    public Account account() {
        return account;
    }

    public Role role() {
        return role;
    }

    public void changeRole(Role newRole) {
        role = newRole;
    }

    public void requireStaff() {
        if (!role.isStaff()) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    new Text("Only the course’s staff may see this.", "Seule l’équipe enseignante peut voir ceci."));
        }
    }

    public void requireInstructor() {
        if (!role.isInstructor()) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    new Text(
                            "Only the course’s instructors may do this.",
                            "Seuls les responsables du cours peuvent faire ceci."));
        }
    }
}
