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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Reads a sheet of form answers, in which each cell counts as a file that is named by its column's heading. */
final class Forms {
    private static final Text NO_ANSWER_COLUMN = new Text(
            "it has no column of answers; is it a roster?",
            "elle n’a pas de colonne de réponses ; est-ce une liste d’étudiants ?");

    private final Roster roster;
    private final Sheet sheet;
    private final FormColumns columns;
    private final Map<Integer, Person> people;
    private final List<Trait> ids;
    private final Map<String, Set<Set<String>>> namesById = new HashMap<>();

    Forms(Sheet sheet) {
        this.sheet = sheet;
        this.roster = Roster.of(sheet);
        this.columns = new FormColumns(roster);
        this.people = roster.people().stream().collect(toMap(Person::row, person -> person));
        // Microsoft Forms numbers its rows under the heading ID.
        boolean numbersRows = roster.column("completiontime", "heuredefin").isPresent();
        this.ids = numbersRows
                ? List.of(Trait.LOGIN, Trait.EMAIL, Trait.NUMBER)
                : List.of(Trait.LOGIN, Trait.EMAIL, Trait.NUMBER, Trait.ID);
        for (Person person : roster.people()) {
            idOf(person)
                    .ifPresent(id -> namesById
                            .computeIfAbsent(Folding.id(id), first -> new HashSet<>())
                            .add(wordsOf(person)));
        }
    }

    List<Part> parts() {
        Map<Integer, String> answers = columns.answers();
        if (answers.isEmpty()) {
            throw new BadInput(sheet.name(), NO_ANSWER_COLUMN);
        }
        List<Part> parts = new ArrayList<>();
        for (int row = roster.headerRow() + 1; row < sheet.rows().size(); row++) {
            if (!sheet.isBlank(row)
                    && !sheet.rows().get(row).equals(sheet.rows().get(roster.headerRow()))) {
                addRow(row, answers, parts);
            }
        }
        return parts;
    }

    private void addRow(int row, Map<Integer, String> answers, List<Part> parts) {
        String place = "row " + (row + 1);
        Sender sender =
                Optional.ofNullable(people.get(row)).flatMap(this::senderOf).orElse(new Sender(place, ""));
        String sent = sent(row, sender.id());
        parts.add(new Part(sender, place, AnswerFile.of("", ""), sent, false, Optional.empty()));
        answers.forEach((column, file) -> {
            String answer = Cells.unguarded(sheet.exact(row, column));
            if (!columns.meansNoAnswer(answer)) {
                parts.add(new Part(
                        sender, place + ", " + file, AnswerFile.of(file, answer), sent, false, Optional.empty()));
            }
        });
    }

    private Optional<Sender> senderOf(Person person) {
        String id = idOf(person).orElse("");
        boolean goesByName = id.isEmpty() || (isDisputed(id) && !person.name().isEmpty());
        String name = goesByName ? person.name() : id;
        return name.isEmpty() ? Optional.empty() : Optional.of(new Sender(name, id, Optional.of(person)));
    }

    /** A student who types another's id by mistake must not count as that one's later attempt. */
    private boolean isDisputed(String id) {
        Set<Set<String>> names = namesById.getOrDefault(Folding.id(id), Set.of());
        return names.stream().noneMatch(fullest -> names.stream().allMatch(fullest::containsAll));
    }

    private static Set<String> wordsOf(Person person) {
        return Set.copyOf(Folding.words(person.name()));
    }

    private Optional<String> idOf(Person person) {
        return ids.stream().flatMap(trait -> person.get(trait).stream()).findFirst();
    }

    /** With no time, the last row is the latest. Two rows with only a name may be two students, so neither is. */
    private String sent(int row, String id) {
        if (id.isEmpty() && roster.column("student").isEmpty()) {
            return "";
        }
        OptionalInt timeColumn = columns.time();
        return timeColumn.isPresent()
                ? sheet.cell(row, timeColumn.getAsInt())
                : LocalDate.EPOCH.plusDays(row).toString();
    }
}
