package grader.handin;

import grader.text.Folding;

/**
 * A student, as a download names them.
 *
 * @param id the LMS's number for them, or a form's login or address; empty if the name is all there is
 */
public record Sender(String name, String id) {
    /** What is the same for all that one student sent. In Moodle, a team and a student may have one number. */
    String key() {
        return Folding.id(id) + "/" + Folding.id(name);
    }
}
