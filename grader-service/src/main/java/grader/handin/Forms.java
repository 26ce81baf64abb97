package grader.handin;

import static java.util.stream.Collectors.toMap;

import grader.exam.AnswerFile;
import grader.lang.source.Text;
import grader.roster.Person;
import grader.roster.Roster;
import grader.roster.Trait;
import grader.sheet.Cells;
import grader.sheet.Sheet;
import grader.text.BadInput;
import grader.text.Folding;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a sheet of form answers, in which each cell counts as a file that is named by its column's heading. */
final class Forms {
    private static final List<String> TIMES = List.of(
            "completiontime",
            "heuredefin",
            "timestamp",
            "horodateur",
            "horodatage",
            "submitted",
            "submittedat",
            "submittedon",
            "completed",
            "termine",
            "date",
            "time");
    private static final Set<String> NO_ANSWERS = Set.of(
            "starttime",
            "heurededebut",
            "lastmodifiedtime",
            "heuredeladernieremodification",
            "started",
            "startedon",
            "commence",
            "commencele",
            "timetaken",
            "duration",
            "duree",
            "state",
            "status",
            "etat",
            "score",
            "totalscore",
            "totalpoints",
            "section",
            "institution",
            "department");
    private static final Pattern RESPONSE = Pattern.compile("(?:response|reponse)\\d+");
    private static final Pattern GRADE_OR_KEY =
            Pattern.compile("(?:grade|note)\\d+|(?:question|rightanswer|reponsecorrecte)\\d+");
    private static final int LONGEST_NAME = 80;
    private static final Text NO_ANSWER_COLUMN = new Text(
            "it has no column of answers; is it a roster?",
            "elle n’a pas de colonne de réponses ; est-ce une liste d’étudiants ?");

    private final Roster roster;
    private final Sheet sheet;
    private final OptionalInt timeColumn;
    private final boolean isQuizExport;
    private final Map<Integer, Person> people;
    private final List<Trait> ids;

    Forms(Sheet sheet) {
        this.sheet = sheet;
        this.roster = Roster.of(sheet);
        this.timeColumn = TIMES.stream()
                .flatMapToInt(heading -> roster.column(heading).stream())
                .findFirst();
        this.isQuizExport = roster.headings().stream().map(Folding::squeezed).anyMatch(RESPONSE.asMatchPredicate());
        this.people = roster.people().stream().collect(toMap(Person::row, person -> person));
        // Microsoft Forms numbers its rows under the heading ID.
        boolean numbersRows = roster.column("completiontime", "heuredefin").isPresent();
        this.ids = numbersRows
                ? List.of(Trait.LOGIN, Trait.EMAIL, Trait.NUMBER)
                : List.of(Trait.LOGIN, Trait.EMAIL, Trait.NUMBER, Trait.ID);
    }

    List<Part> parts() {
        int width = sheet.rows().stream().mapToInt(List::size).max().orElse(0);
        List<Integer> columns =
                IntStream.range(0, width).filter(this::holdsAnswers).boxed().toList();
        if (columns.isEmpty()) {
            throw new BadInput(sheet.name(), NO_ANSWER_COLUMN);
        }
        List<Part> parts = new ArrayList<>();
        for (int row = roster.headerRow() + 1; row < sheet.rows().size(); row++) {
            if (!sheet.isBlank(row)
                    && !sheet.rows().get(row).equals(sheet.rows().get(roster.headerRow()))) {
                addRow(row, columns, parts);
            }
        }
        return parts;
    }

    private boolean holdsAnswers(int column) {
        String heading = sheet.cell(roster.headerRow(), column);
        String folded = Folding.squeezed(heading);
        // Moodle's export of a quiz gives each question's text and key beside the response.
        boolean besideResponse = isQuizExport
                && !RESPONSE.matcher(folded).matches()
                && GRADE_OR_KEY.matcher(folded).matches();
        return !Trait.isHeading(heading) && !TIMES.contains(folded) && !NO_ANSWERS.contains(folded) && !besideResponse;
    }

    private void addRow(int row, List<Integer> columns, List<Part> parts) {
        String place = "row " + (row + 1);
        Optional<Person> person = Optional.ofNullable(people.get(row));
        String id = person.flatMap(this::idOf).orElse("");
        String name = id.isEmpty()
                ? person.map(Person::name).filter(given -> !given.isEmpty()).orElse(place)
                : id;
        Sender sender = new Sender(name, id);
        String sent = sent(row, id);
        parts.add(new Part(sender, place, AnswerFile.of("", ""), sent, false, Optional.empty()));
        for (int column : columns) {
            String answer = Cells.unguarded(sheet.exact(row, column));
            if (!answer.isBlank() && !(isQuizExport && answer.equals("-"))) {
                String file = fileName(column);
                parts.add(new Part(
                        sender, place + ", " + file, AnswerFile.of(file, answer), sent, false, Optional.empty()));
            }
        }
    }

    private Optional<String> idOf(Person person) {
        return ids.stream()
                .flatMap(trait -> person.get(trait).stream())
                .filter(id -> !Set.of("anonymous", "anonyme").contains(Folding.id(id)))
                .findFirst();
    }

    /** With no time, the last row is the latest. Two rows with only a name may be two students, so neither is. */
    private String sent(int row, String id) {
        if (id.isEmpty() && roster.column("student").isEmpty()) {
            return "";
        }
        return timeColumn.isPresent()
                ? sheet.cell(row, timeColumn.getAsInt())
                : LocalDate.EPOCH.plusDays(row).toString();
    }

    private String fileName(int column) {
        String heading = sheet.cell(roster.headerRow(), column).replaceAll("[\\s/\\\\]+", " ");
        return heading.isEmpty()
                ? "column " + (column + 1)
                : heading.substring(0, Math.min(heading.length(), LONGEST_NAME));
    }
}
