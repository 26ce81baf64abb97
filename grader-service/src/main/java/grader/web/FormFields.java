package grader.web;

import grader.lang.source.Text;
import grader.sheet.Cells;
import grader.text.Folding;
import grader.text.Spelling;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** A form as it was typed, which gathers what is wrong with each field while it is read. */
public final class FormFields {
    private static final Text MISSING = new Text("This is needed.", "Ce champ est obligatoire.");
    private static final Text TOO_LONG = new Text("At most {0} characters.", "{0} caractères au plus.");
    private static final Text CONTROL =
            new Text("This holds a control character.", "Ceci contient un caractère de contrôle.");
    private static final Text NO_INTEGER =
            new Text("A whole number from {0} to {1}.", "Un nombre entier de {0} à {1}.");
    private static final Text NO_POINTS = new Text(
            "A number from 0 to {0}, with at most two decimals.", "Un nombre de 0 à {0}, à deux décimales au plus.");
    private static final Text NO_TIME =
            new Text("A date and a time, such as 2030-01-31T23:59.", "Une date et une heure, comme 2030-01-31T23:59.");
    private static final Text SKIPPED_TIME = new Text(
            "The clocks skip this time in {0}.",
            "Cette heure n’existe pas dans le fuseau {0}, à cause du changement d’heure.");
    private static final Text NO_CHOICE = new Text("One of: {0}.", "Au choix : {0}.");
    private static final Text IN_FIELD = new Text("`{0}`: {1}", "`{0}` : {1}");
    private static final Pattern TIME = Pattern.compile("2\\d{3}-.*");

    private final Map<String, String> typed;
    private final Map<String, Text> mistakes = new LinkedHashMap<>();

    public FormFields(Map<String, String> typed) {
        this.typed = Map.copyOf(typed);
    }

    /** Fields from other values, such as those of a REST body or of what is stored. A null is an empty field. */
    public static FormFields of(@Nullable Object... namesAndValues) {
        Map<String, String> typed = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            typed.put(
                    String.valueOf(namesAndValues[i]),
                    value instanceof Enum<?> constant ? Spelling.of(constant) : Objects.toString(value, ""));
        }
        return new FormFields(typed);
    }

    public String typed(String name) {
        return typed.getOrDefault(name, "");
    }

    public @Nullable Text mistake(String name) {
        return mistakes.get(name);
    }

    /** A field shows its first mistake. */
    public void reject(String name, Text mistake) {
        mistakes.putIfAbsent(name, mistake);
    }

    public boolean isValid() {
        return mistakes.isEmpty();
    }

    /** For REST, which has no form to show again. */
    public void requireValid() {
        if (!isValid()) {
            List<Text> all = mistakes.entrySet().stream()
                    .map(each -> IN_FIELD.with(each.getKey(), each.getValue()))
                    .toList();
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, Text.join(" ", all));
        }
    }

    /** Less the spaces around it. It may be empty. */
    public String text(String name, int longest) {
        String text = Folding.trimmed(typed(name).replace("\r\n", "\n"));
        if (text.length() > longest) {
            reject(name, TOO_LONG.with(longest));
        } else if (text.chars().anyMatch(each -> each < ' ' && each != '\n' && each != '\t')) {
            reject(name, CONTROL);
        }
        return text;
    }

    public String required(String name, int longest) {
        String text = text(name, longest);
        if (text.isEmpty()) {
            reject(name, MISSING);
        }
        return text;
    }

    public boolean ticked(String name) {
        return Set.of("on", "true").contains(typed(name));
    }

    /** Like those below, nothing for a field that is empty or wrong. */
    public Optional<Integer> integer(String name, int least, int most) {
        return read(
                name,
                NO_INTEGER.with(least, most),
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("\\d{1,9}"))
                        .map(Integer::valueOf)
                        .filter(number -> number >= least && number <= most));
    }

    /** With a decimal point or a decimal comma. */
    public Optional<BigDecimal> points(String name, BigDecimal most) {
        return read(
                name,
                NO_POINTS.with(most.toPlainString()),
                text -> Cells.number(text)
                        .map(BigDecimal::stripTrailingZeros)
                        .filter(number -> number.signum() >= 0 && number.scale() <= 2 && number.compareTo(most) <= 0));
    }

    public <E extends Enum<E>> Optional<E> choice(String name, List<E> choices) {
        Map<String, E> index = Spelling.index(choices);
        return read(
                name, NO_CHOICE.with(String.join(", ", index.keySet())), text -> Optional.ofNullable(index.get(text)));
    }

    /** A time with no offset is in the zone. Of one that the clocks pass twice, it is the later. */
    public Optional<Instant> time(String name, ZoneId zone) {
        return read(
                name,
                NO_TIME,
                text -> Optional.of(text).filter(TIME.asMatchPredicate()).flatMap(any -> parseTime(name, text, zone)));
    }

    private Optional<Instant> parseTime(String name, String text, ZoneId zone) {
        try {
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replace(' ', 'T'), Instant::from, LocalDateTime::from);
            if (!(time instanceof LocalDateTime local)) {
                return Optional.of(Instant.from(time));
            }
            if (zone.getRules().getValidOffsets(local).isEmpty()) {
                reject(name, SKIPPED_TIME.with(zone));
            }
            return Optional.of(local.atZone(zone).withLaterOffsetAtOverlap().toInstant());
        } catch (DateTimeException malformed) {
            return Optional.empty();
        }
    }

    private <T> Optional<T> read(String name, Text mistake, Function<String, Optional<T>> parse) {
        String text = Folding.trimmed(typed(name));
        Optional<T> value = text.isEmpty() ? Optional.empty() : parse.apply(text);
        if (value.isEmpty() && !text.isEmpty()) {
            reject(name, mistake);
        }
        return value;
    }
}
