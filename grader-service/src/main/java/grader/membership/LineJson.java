package grader.membership;

import grader.course.Role;
import grader.invitation.Link;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of one person.
 *
 * @param invitation the path of a one-time link, for a new account
 */
@Schema(name = "RosterLine")
record LineJson(
        int row,
        String username,
        String name,
        String email,
        Role role,
        Change change,
        @Nullable String note,
        @Nullable String invitation) {
    static LineJson of(Line line, Locale locale) {
        Entry entry = line.entry();
        Text note = line.note();
        Link link = line.invitation();
        return new LineJson(
                entry.row(),
                entry.username(),
                entry.name(),
                entry.email(),
                line.role(),
                line.change(),
                note == null ? null : note.in(Tongue.of(locale)),
                link == null ? null : link.path());
    }
}
