package grader.membership;

import grader.lang.source.Text;
import grader.roster.Person;
import grader.roster.Roster;
import grader.roster.Trait;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import grader.text.BadInput;
import grader.text.Folding;
import grader.web.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpStatus;

/** Reads a roster's entries, and writes them back as a small file that says the same. */
final class RosterFile {
    static final int MOST_MEGABYTES = 16;

    private static final int MOST_PEOPLE = 10_000;
    private static final List<Trait> IDS = List.of(Trait.LOGIN, Trait.EMAIL, Trait.NUMBER, Trait.ID);
    private static final Text TOO_MANY =
            new Text("A roster has at most {0} people.", "Une liste compte au plus {0} personnes.");

    private RosterFile() {}

    static List<Entry> read(String name, byte[] file) {
        List<Person> people = peopleIn(name, file);
        if (people.size() > MOST_PEOPLE) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, TOO_MANY.with(MOST_PEOPLE));
        }
        // One column gives all the usernames, or a person would get a second account once their gap is filled.
        Trait id = IDS.stream()
                .filter(trait ->
                        people.stream().anyMatch(person -> person.get(trait).isPresent()))
                .findFirst()
                .orElse(Trait.LOGIN);
        return people.stream()
                .map(person -> new Entry(
                        person.row() + 1,
                        Folding.id(person.get(id).orElse("")),
                        person.name(),
                        person.get(Trait.EMAIL).orElse(""),
                        person.get(Trait.ROLE).orElse("")))
                .toList();
    }

    static byte[] write(List<Entry> entries) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("username", "name", "email", "role"));
        entries.forEach(entry -> rows.add(List.of(entry.username(), entry.name(), entry.email(), entry.role())));
        return new Sheet("roster", rows, SheetFormat.EXCEL_CSV).write();
    }

    private static List<Person> peopleIn(String name, byte[] file) {
        try {
            return Roster.of(Sheet.read(name, file)).people();
        } catch (BadInput unusable) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, unusable.explanation());
        }
    }
}
