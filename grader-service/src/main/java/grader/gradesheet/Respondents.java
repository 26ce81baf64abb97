package grader.gradesheet;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import grader.handin.Download;
import grader.handin.Sender;
import grader.roster.Directory;
import grader.roster.Person;
import grader.roster.Trait;
import grader.text.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Finds who filled in a form, by all that the row says of them, since students mistype their own ids. */
final class Respondents {
    private static final List<Trait> IDS = List.of(Trait.LOGIN, Trait.EMAIL, Trait.NUMBER);

    private final Directory directory;
    private final Map<String, Long> sendersByDomain;
    private final int senders;

    Respondents(Directory directory, Download download) {
        this.directory = directory;
        this.senders = download.handins().size();
        this.sendersByDomain = download.handins().stream()
                .collect(groupingBy(handin -> domainOf(handin.sender().id()), counting()));
    }

    /** The rows that every clue fits; where the clues disagree, those that any fits. */
    List<Person> find(Sender sender) {
        List<List<Person>> clues = clues(sender);
        List<Person> any = clues.stream().flatMap(List::stream).distinct().toList();
        List<Person> every = fittingAll(clues);
        return every.isEmpty() ? any : every;
    }

    boolean isAtOdds(Sender sender) {
        List<List<Person>> clues = clues(sender);
        return !clues.isEmpty() && fittingAll(clues).isEmpty();
    }

    private static List<Person> fittingAll(List<List<Person>> clues) {
        return clues.stream()
                .limit(1)
                .flatMap(List::stream)
                .filter(person -> clues.stream().allMatch(clue -> clue.contains(person)))
                .toList();
    }

    /** For each id and for the name, the rows that it fits, if there are any. */
    private List<List<Person>> clues(Sender sender) {
        if (sender.stated().isEmpty()) {
            return List.of();
        }
        Person stated = sender.stated().get();
        List<List<Person>> clues = new ArrayList<>(List.of(byId(sender.id())));
        IDS.forEach(trait -> stated.get(trait).ifPresent(id -> clues.add(byId(id))));
        clues.removeIf(List::isEmpty);
        List<Person> named = sender.id().isEmpty() ? directory.find(stated.name()) : directory.named(stated.name());
        // With no id that fits, a row that has another id is only a namesake's.
        boolean onlyNamesakes = clues.isEmpty() && named.stream().anyMatch(row -> haveIdOfOneKind(row, stated));
        if (!named.isEmpty() && !onlyNamesakes) {
            clues.add(named);
        }
        return clues;
    }

    /** An address at the domain that most of the class has also gives a login, where the roster has no address. */
    private List<Person> byId(String id) {
        List<Person> found = directory.find(id);
        String domain = domainOf(id);
        if (!found.isEmpty() || domain.isEmpty() || 2 * sendersByDomain.getOrDefault(domain, 0L) <= senders) {
            return found;
        }
        String mailbox = Folding.id(StringUtils.substringBefore(id, "@"));
        return directory.find(mailbox).stream()
                .filter(row -> row.get(Trait.EMAIL).isEmpty())
                .filter(row -> row.get(Trait.LOGIN)
                        .map(Folding::id)
                        .filter(mailbox::equals)
                        .isPresent())
                .toList();
    }

    private static boolean haveIdOfOneKind(Person one, Person other) {
        return IDS.stream()
                .anyMatch(
                        trait -> one.get(trait).isPresent() && other.get(trait).isPresent());
    }

    private static String domainOf(String address) {
        return Folding.id(StringUtils.substringAfter(address, "@"));
    }
}
