package grader.roster;

import static java.util.stream.Collectors.joining;

import grader.text.Folding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the people of a roster. A search gives every row that fits equally well, which may be none or several. */
public final class Directory {
    private static final Pattern PARTICIPANT = Pattern.compile("\\D*+(\\d++)");

    /** From the surest to the loosest. */
    private enum Key {
        ID,
        MAILBOX,
        NUMBER,
        EXACT_NAME,
        NAME_IN_ANY_ORDER,
        SQUEEZED_NAME,
        LMS_ID,
        GROUP
    }

    private record Entry(Key key, String value) {}

    private final Map<Entry, Set<Person>> index = new HashMap<>();

    public Directory(List<Person> people) {
        people.forEach(this::add);
    }

    /** By anything that may name a person: a login, an address, a number, a name. */
    public List<Person> find(String text) {
        List<Person> byId = first(
                new Entry(Key.ID, Folding.id(text)),
                new Entry(Key.MAILBOX, Folding.id(text)),
                new Entry(Key.NUMBER, withoutLeadingZeros(text)));
        return byId.isEmpty() ? named(text) : byId;
    }

    public List<Person> named(String name) {
        return first(
                new Entry(Key.EXACT_NAME, Folding.id(name)),
                new Entry(Key.NAME_IN_ANY_ORDER, inOrder(name)),
                new Entry(Key.SQUEEZED_NAME, Folding.squeezed(name)));
    }

    /** By Moodle's participant number or Canvas's user id. */
    public List<Person> numbered(String lmsId) {
        return first(new Entry(Key.LMS_ID, withoutLeadingZeros(lmsId)));
    }

    public List<Person> inGroup(String group) {
        return first(new Entry(Key.GROUP, Folding.squeezed(group)));
    }

    /** Whether there are some rows, and all are the same person. */
    public static boolean isOnePerson(List<Person> rows) {
        return !rows.isEmpty() && rows.stream().allMatch(rows.get(0)::isSameAs);
    }

    private List<Person> first(Entry... entries) {
        return Stream.of(entries)
                .map(entry -> List.copyOf(index.getOrDefault(entry, Set.of())))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void add(Person person) {
        for (String id : person.ids()) {
            put(Key.ID, Folding.id(id), person);
            put(Key.MAILBOX, Folding.id(id).replaceFirst("@.*", ""), person);
            put(Key.NUMBER, withoutLeadingZeros(id), person);
        }
        String name = person.name();
        put(Key.EXACT_NAME, Folding.id(name), person);
        put(Key.NAME_IN_ANY_ORDER, inOrder(name), person);
        List<String> words = new ArrayList<>(Folding.words(name));
        for (int turn = 0; turn < Math.min(words.size(), Byte.SIZE); turn++) {
            put(Key.SQUEEZED_NAME, String.join("", words), person);
            Collections.rotate(words, 1);
        }
        person.get(Trait.ID)
                .map(PARTICIPANT::matcher)
                .filter(Matcher::matches)
                .ifPresent(number -> put(Key.LMS_ID, withoutLeadingZeros(number.group(1)), person));
        person.get(Trait.GROUP).ifPresent(group -> put(Key.GROUP, Folding.squeezed(group), person));
    }

    private void put(Key key, String value, Person person) {
        if (!value.isEmpty()) {
            index.computeIfAbsent(new Entry(key, value), first -> new LinkedHashSet<>())
                    .add(person);
        }
    }

    private static String inOrder(String name) {
        return Folding.words(name).stream().sorted().collect(joining(" "));
    }

    /** A spreadsheet drops them. Empty for what is no number. */
    private static String withoutLeadingZeros(String id) {
        return id.matches("\\d+") ? id.replaceFirst("^0+(?=.)", "") : "";
    }
}
