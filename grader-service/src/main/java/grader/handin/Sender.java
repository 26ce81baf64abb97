package grader.handin;

import grader.roster.Person;
import grader.text.Folding;
import java.util.Optional;

/**
 * A student, as a download names them.
 *
 * @param id the LMS's number for them, or a form's login or address; empty if the name is all there is
 * @param stated all that a form's row says of who they are
 */
public record Sender(String name, String id, Optional<Person> stated) {
    public Sender(String name, String id) {
        this(name, id, Optional.empty());
    }

    /** What is the same for all that one student sent. In Moodle, a team and a student may have one number. */
    String key() {
        return Folding.id(id) + "/" + Folding.id(name);
    }
}
