package grader.handin;

import grader.text.Folding;

/**
 * A student, as a download names them.
 *
 * @param id the LMS's number for them, or a form's login or address; empty if the name is all there is
 */
public record Sender(String name, String id) {
    /** What is the same for all that one student sent. */
    String key() {
        return id.isEmpty() ? "name " + Folding.id(name) : "id " + Folding.id(id);
    }
}
