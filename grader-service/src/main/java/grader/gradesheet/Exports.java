package grader.gradesheet;

import grader.handin.Download;
import grader.handin.Handin;
import grader.handin.Origin;
import grader.handin.Sender;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.roster.Roster;
import grader.roster.Trait;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import grader.text.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells which system exported a sheet, and makes the sheet that a system would export for a download. */
final class Exports {
    private static final Pattern BLACKBOARD_COLUMN = Pattern.compile("(?s).*\\|\\s*\\d+");
    private static final Text MOODLE_HEADINGS = new Text(
            "Identifier,Full name,Grade,Last modified (grade)",
            "Identifiant,Nom complet,Note,Dernière modification (note)");
    private static final Text PARTICIPANT = new Text("Participant {0}", "Participant{0}");

    private Exports() {}

    static Origin originOf(Roster roster) {
        boolean numbersParticipants = roster.people().stream()
                .anyMatch(person ->
                        Folding.squeezed(person.get(Trait.ID).orElse("")).matches("participant\\d+"));
        if (numbersParticipants) {
            return Origin.MOODLE;
        }
        if (roster.column("orgdefinedid", "endoflineindicator").isPresent()) {
            return Origin.BRIGHTSPACE;
        }
        if (roster.column("student").isPresent()
                && roster.column("id").isPresent()
                && roster.column("sisuserid", "sisloginid", "section").isPresent()) {
            return Origin.CANVAS;
        }
        boolean isBlackboard = roster.column("lastaccess", "availability").isPresent()
                || roster.headings().stream().anyMatch(BLACKBOARD_COLUMN.asMatchPredicate());
        return isBlackboard ? Origin.BLACKBOARD : Origin.PLAIN;
    }

    /** Nothing where the download lacks the ids that the system's import goes by. */
    static Optional<Roster> madeFor(Download download, Tongue tongue) {
        List<Sender> senders = download.handins().stream().map(Handin::sender).toList();
        List<List<String>> rows = new ArrayList<>();
        switch (download.origin()) {
            case MOODLE -> {
                rows.add(List.of(MOODLE_HEADINGS.in(tongue).split(",", -1)));
                senders.forEach(
                        each -> rows.add(List.of(PARTICIPANT.with(each.id()).in(tongue), each.name(), "", "-")));
            }
            case CANVAS -> {
                rows.add(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section"));
                rows.add(List.of("    Points Possible", "", "", "", ""));
                senders.forEach(each -> rows.add(List.of(each.name(), each.id(), "", "", "")));
            }
            case BLACKBOARD -> {
                rows.add(List.of("Username"));
                senders.forEach(each -> rows.add(List.of(each.name())));
            }
            default -> {
                return Optional.empty();
            }
        }
        return Optional.of(Roster.of(new Sheet("", rows, SheetFormat.PLAIN_CSV)));
    }
}
