package grader.gradesheet;

import static java.util.stream.Collectors.joining;

import grader.handin.Download;
import grader.handin.Handin;
import grader.handin.Origin;
import grader.handin.Sender;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.roster.Directory;
import grader.roster.Person;
import grader.roster.Roster;
import grader.text.Folding;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Pairs the students of a download with the rows of a sheet. A grade never goes to a row that is only likely. */
public final class Matching {
    private static final Text ABSENT = new Text("not on the roster", "absent de la liste");
    private static final Text NAMESAKES =
            new Text("fits several students of the roster: {0}", "correspond à plusieurs étudiants de la liste : {0}");
    private static final Text OTHER_NAME = new Text(
            "the roster gives this number to {0}; is it another assignment's worksheet?",
            "la liste attribue ce numéro à {0} ; est-ce la feuille d’un autre devoir ?");
    private static final Text SHARED = new Text(
            "another submission also fits {0} of the roster", "un autre rendu correspond aussi à {0} dans la liste");

    private static final Text AT_ODDS = new Text(
            "the row's name and ids point to different students of the roster: {0}",
            "le nom et les identifiants de la ligne désignent des étudiants différents de la liste : {0}");

    private final Roster roster;
    private final Directory directory;
    private final Respondents respondents;
    private final Map<String, List<Person>> rows = new HashMap<>();
    private final Map<String, Text> problems = new TreeMap<>();
    private final Map<Person, Integer> claims = new HashMap<>();
    private boolean absenceIsCertain = true;

    /** @param sheetOrigin the system that exported the roster */
    public Matching(Roster roster, Origin sheetOrigin, Download download) {
        this.roster = roster;
        this.directory = new Directory(roster.people());
        this.respondents = new Respondents(directory, download);
        for (Handin handin : download.handins()) {
            match(handin, download.origin(), sheetOrigin == download.origin());
        }
        for (String student : List.copyOf(rows.keySet())) {
            rowsOf(student).stream()
                    .filter(person -> claims.getOrDefault(person, 0) > 1)
                    .findFirst()
                    .ifPresent(shared -> problems.put(student, SHARED.with(shared.label())));
        }
        rows.keySet().removeAll(problems.keySet());
    }

    /** Several for a team, or for a person who is listed twice. */
    public List<Person> rowsOf(String student) {
        return rows.getOrDefault(student, List.of());
    }

    /** For each student who has no row, the reason, as a clause. */
    public Map<String, Text> problems() {
        return Collections.unmodifiableMap(problems);
    }

    /** Those whom no submission may be from. */
    public List<Person> absent() {
        return roster.people().stream()
                .filter(person -> !claims.containsKey(person))
                .toList();
    }

    /** False when a submission that fits no row may be that of someone who seems absent, under a misspelt name. */
    public boolean absenceIsCertain() {
        return absenceIsCertain;
    }

    /** Whether a name is that of one person, who sent nothing. */
    public boolean isAbsent(String name) {
        List<Person> found = directory.find(name);
        return Directory.isOnePerson(found) && found.stream().noneMatch(claims::containsKey);
    }

    private void match(Handin handin, Origin origin, boolean sameSystem) {
        Sender sender = handin.sender();
        boolean numbered = sameSystem
                && (origin == Origin.MOODLE || origin == Origin.CANVAS)
                && !sender.id().isEmpty();
        List<Person> team = numbered && origin == Origin.MOODLE ? directory.inGroup(sender.name()) : List.of();
        List<Person> found = team.isEmpty() ? find(sender, origin, numbered) : team;
        if (found.isEmpty()) {
            problems.put(handin.student(), ABSENT);
            absenceIsCertain &= numbered;
        } else if (team.isEmpty() && !Directory.isOnePerson(found)) {
            found.forEach(person -> claims.putIfAbsent(person, 0));
            String labels = Excerpt.of(found.stream().map(Person::label).collect(joining(", ")));
            problems.put(handin.student(), (respondents.isAtOdds(sender) ? AT_ODDS : NAMESAKES).with(labels));
        } else if (team.isEmpty()
                && numbered
                && origin == Origin.MOODLE
                && !mayBeOneName(sender.name(), found.get(0).name())) {
            problems.put(handin.student(), OTHER_NAME.with(found.get(0).name()));
            absenceIsCertain = false;
        } else {
            found.forEach(person -> claims.merge(person, 1, Integer::sum));
            rows.put(handin.student(), found);
        }
    }

    private List<Person> find(Sender sender, Origin origin, boolean numbered) {
        if (numbered) {
            return directory.numbered(sender.id());
        }
        if (sender.stated().isPresent()) {
            return respondents.find(sender);
        }
        // An LMS's own numbers mean nothing in another system's sheet.
        boolean onlyName = origin != Origin.FORM && !sender.id().isEmpty();
        return onlyName ? directory.named(sender.name()) : directory.find(sender.name());
    }

    /** Moodle numbers the participants anew for each assignment, and hides their names for blind marking. */
    private static boolean mayBeOneName(String inDownload, String inRoster) {
        String download = Folding.squeezed(inDownload);
        List<String> words = Folding.words(inRoster);
        return download.contains("participant")
                || words.contains("participant")
                || words.stream().allMatch(download::contains)
                || (!download.isEmpty() && Folding.words(inDownload).stream().allMatch(words::contains));
    }
}
