package grader.roster;

import grader.lang.source.Text;
import grader.sheet.Sheet;
import grader.text.BadInput;
import grader.text.Folding;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** A sheet with a row of headings, and then a row for each person. */
public final class Roster {
    private static final int LAST_HEADER_ROW = 50;
    private static final Text NO_HEADER = new Text(
            "no row of headings says who the students are; name a column `username`, `email`, `student id` or `name`",
            "aucune ligne de titres n’indique qui sont les étudiants ; nommez une colonne `login`, `courriel`, `matricule` ou `nom`");

    /** Canvas puts these in the column of names. */
    private static final Set<String> NOBODY = Set.of("pointspossible", "pointspossibles");

    /** What sheets write for a name or an id that they do not know. */
    private static final Set<String> UNKNOWN = Set.of("", "-", "anonymous", "anonyme");

    private final Sheet sheet;
    private final int headerRow;
    private final Map<Trait, List<Integer>> columns;
    private final List<Person> people = new ArrayList<>();

    private Roster(Sheet sheet, int headerRow) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.columns = columns(sheet, headerRow);
        for (int row = headerRow + 1; row < sheet.rows().size(); row++) {
            Person person = personAt(row);
            boolean repeatsHeader = sheet.rows().get(row).equals(sheet.rows().get(headerRow));
            if (!person.label().isEmpty() && !repeatsHeader && !NOBODY.contains(Folding.squeezed(person.name()))) {
                people.add(person);
            }
        }
    }

    /** The header is the first of the rows with the most headings that tell who a person is. Throws {@link BadInput}. */
    public static Roster of(Sheet sheet) {
        int best = -1;
        long most = 0;
        for (int row = 0; row < Math.min(sheet.rows().size(), LAST_HEADER_ROW); row++) {
            long known = columns(sheet, row).keySet().stream()
                    .filter(Trait::identifies)
                    .count();
            if (known > most) {
                best = row;
                most = known;
            }
        }
        if (best < 0) {
            throw new BadInput(sheet.name(), NO_HEADER);
        }
        return new Roster(sheet, best);
    }

    public Sheet sheet() {
        return sheet;
    }

    public int headerRow() {
        return headerRow;
    }

    public List<String> headings() {
        return IntStream.range(0, sheet.rows().get(headerRow).size())
                .mapToObj(column -> sheet.cell(headerRow, column))
                .toList();
    }

    /** The first column with one of these folded headings. */
    public OptionalInt column(String... headings) {
        return sheet.column(headerRow, List.of(headings));
    }

    /** One for each row, so a person who is listed twice is there twice. */
    public List<Person> people() {
        return Collections.unmodifiableList(people);
    }

    private static Map<Trait, List<Integer>> columns(Sheet sheet, int row) {
        Map<Trait, List<Integer>> columns = new EnumMap<>(Trait.class);
        for (Trait trait : Trait.values()) {
            columns.put(trait, trait.columnsIn(sheet, row));
        }
        columns.values().removeIf(List::isEmpty);
        return columns;
    }

    /** A form with no log-in leaves its own column of names empty, and asks for the name in another. */
    private Person personAt(int row) {
        Map<Trait, String> traits = new EnumMap<>(Trait.class);
        columns.forEach((trait, candidates) -> candidates.stream()
                .map(column -> Normalizer.normalize(sheet.cell(row, column), Normalizer.Form.NFC))
                .map(cell -> Person.IDS.contains(trait) ? bareId(cell) : cell)
                .filter(value -> !UNKNOWN.contains(Folding.id(value)))
                .findFirst()
                .ifPresent(value -> traits.put(trait, value)));
        return new Person(row, traits);
    }

    /** Brightspace writes {@code #0042}, and people {@code '0042} or {@code ="0042"}, to keep the zeros. */
    private static String bareId(String cell) {
        return cell.replaceFirst("^[#']", "").replaceFirst("^=\"(.*)\"$", "$1");
    }
}
