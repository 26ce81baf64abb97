package grader.membership;

import grader.account.Account;
import grader.course.Enrolment;
import grader.course.Role;
import grader.lang.source.Text;
import grader.text.Folding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides, entry by entry, what a roster would do to a course. It changes nothing. */
final class Planner {
    static final Text LAST_INSTRUCTOR = new Text(
            "A course keeps at least one instructor: name another first.",
            "Un cours garde au moins un enseignant : nommez-en d’abord un autre.");
    static final Text IN_EXAM = new Text(
            "This student is sitting an exam of the course: wait until it is handed in.",
            "Cet étudiant passe un examen du cours : attendez qu’il soit rendu.");

    private static final Text ADMINISTRATOR = new Text(
            "An administrator can be enrolled only as an instructor.",
            "Un administrateur ne peut être inscrit que comme enseignant.");
    private static final Text DUPLICATE = new Text(
            "Duplicate of row {0}, which is the one that counts.", "Doublon de la ligne {0}, qui seule compte.");
    private static final Text NEW_ROLE = new Text("The role changes from {0} to {1}.", "Le rôle passe de {0} à {1}.");
    private static final Text NEW_DETAILS = new Text("The name or the address changes.", "Le nom ou l’adresse change.");
    private static final Text DETAILS_KEPT = new Text(
            "The name and the address stay as they are: for this account, only an administrator may change them.",
            "Le nom et l’adresse restent tels quels : pour ce compte, seul un administrateur peut les changer.");
    private static final Text EXISTS = new Text(
            "This account exists already: check that it is the same person.",
            "Ce compte existe déjà : vérifiez qu’il s’agit de la même personne.");
    private static final Text SAME_ADDRESS = new Text(
            "{0} is in the course with the same address: this may be a second account for one person.",
            "{0} est dans le cours avec la même adresse : c’est peut-être un second compte pour une même personne.");

    private final Map<String, Account> accounts;
    private final Map<String, Enrolment> members;
    private final Predicate<Account> inCustody;
    private final Set<Long> inExam;
    private final Map<String, String> usernamesByAddress = new HashMap<>();
    private final Map<String, Integer> rowsSeen = new HashMap<>();
    private long instructors;

    /** The maps are by username. */
    Planner(
            Map<String, Account> accounts,
            Map<String, Enrolment> members,
            Predicate<Account> inCustody,
            Set<Long> inExam) {
        this.accounts = accounts;
        this.members = members;
        this.inCustody = inCustody;
        this.inExam = inExam;
        members.forEach((username, member) ->
                usernamesByAddress.put(Folding.id(member.account().email()), username));
        usernamesByAddress.remove("");
        instructors = members.values().stream()
                .filter(member -> member.role() == Role.INSTRUCTOR)
                .count();
    }

    Line plan(Entry entry) {
        Enrolment member = members.get(entry.username());
        Role role = RoleNames.read(entry.role()).orElse(member == null ? Role.STUDENT : member.role());
        Optional<Text> obstacle = Flaws.of(entry)
                .or(() -> duplicate(entry))
                .or(() -> demotesAdministrator(entry, role))
                .or(() -> roleMustStay(member, role));
        if (obstacle.isPresent()) {
            return new Line(entry, role, Change.SKIP, obstacle.get(), null);
        }
        if (role == Role.INSTRUCTOR) {
            instructors++;
        }
        if (member != null && member.role() == Role.INSTRUCTOR) {
            instructors--;
        }
        Account account = accounts.get(entry.username());
        if (account == null) {
            String namesake = usernamesByAddress.get(Folding.id(entry.email()));
            return new Line(entry, role, Change.ADD, namesake == null ? null : SAME_ADDRESS.with(namesake), null);
        }
        return forExisting(entry, role, account, member);
    }

    private Line forExisting(Entry entry, Role role, Account account, @Nullable Enrolment member) {
        List<Text> notes = new ArrayList<>();
        Change change = Change.NONE;
        if (member == null) {
            change = Change.ADD;
            notes.add(EXISTS);
        } else if (member.role() != role) {
            change = Change.UPDATE;
            notes.add(NEW_ROLE.with(RoleNames.of(member.role()), RoleNames.of(role)));
        }
        if (differs(entry.name(), account.name()) || differs(entry.email(), account.email())) {
            boolean allowed = inCustody.test(account);
            notes.add(allowed ? NEW_DETAILS : DETAILS_KEPT);
            if (allowed && change == Change.NONE) {
                change = Change.UPDATE;
            }
        }
        return new Line(entry, role, change, notes.isEmpty() ? null : Text.join(" ", notes), null);
    }

    private Optional<Text> duplicate(Entry entry) {
        return Optional.ofNullable(rowsSeen.putIfAbsent(entry.username(), entry.row()))
                .map(row -> DUPLICATE.with(row));
    }

    /** A role in a course replaces an administrator's rights there, so a lesser one would shut them out of it. */
    private Optional<Text> demotesAdministrator(Entry entry, Role role) {
        Account account = accounts.get(entry.username());
        boolean demotes = account != null && account.isAdministrator() && role != Role.INSTRUCTOR;
        return demotes ? Optional.of(ADMINISTRATOR) : Optional.empty();
    }

    private Optional<Text> roleMustStay(@Nullable Enrolment member, Role role) {
        if (member == null || member.role() == role) {
            return Optional.empty();
        }
        if (member.role() == Role.INSTRUCTOR && instructors == 1) {
            return Optional.of(LAST_INSTRUCTOR);
        }
        return inExam.contains(member.account().id()) ? Optional.of(IN_EXAM) : Optional.empty();
    }

    private static boolean differs(String given, String stored) {
        return !given.isEmpty() && !given.equals(stored);
    }
}
