package grader.membership;

import grader.course.Role;
import grader.invitation.Link;
import grader.lang.source.Text;
import org.jspecify.annotations.Nullable;

/**
 * What is to become of one entry.
 *
 * @param note why it is skipped, or what the instructor should look at
 * @param invitation for a new account, once it is made
 */
record Line(
        Entry entry,
        Role role,
        Change change,
        @Nullable Text note,
        @Nullable Link invitation) {
    boolean changesSomething() {
        return change == Change.ADD || change == Change.UPDATE;
    }

    Line with(Link link) {
        return new Line(entry, role, change, note, link);
    }
}
