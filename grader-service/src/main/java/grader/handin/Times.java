package grader.handin;

import grader.text.Folding;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the times that LMSs and forms write, in any of their locales' usual orders. Time zones are ignored. */
final class Times {
    /** How to read {@code 01/02/2030}. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final Pattern TOKEN = Pattern.compile("\\d{1,4}+(?!\\d)|\\p{L}++");
    private static final Pattern ZONE =
            Pattern.compile("(?i)(?:gmt|utc)\\h*+[+-].*|(?<=:\\d\\d)(?:\\.\\d++)?\\h*+(?:z|\\+\\d\\d:?\\d\\d)$");

    /** A spreadsheet counts days from 1900. */
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(\\.\\d+)?");

    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final int MILLISECONDS_IN_DAY = 86_400_000;
    private static final int LEAST_YEAR = 1970;
    private static final int NOON = 12;

    /** How months start in English, French, Spanish, German, Dutch and Portuguese. */
    private static final List<String> MONTHS = List.of(
            "jan|ene",
            "feb|fev",
            "mar|mrt|maa",
            "apr|avr|abr",
            "may|mai|mei",
            "jun|juin",
            "jul|juil",
            "aug|aou|ago",
            "sep|set",
            "oct|okt|out",
            "nov",
            "dec|dic|dez");

    private Times() {}

    static Optional<LocalDateTime> parse(String text, Order order) {
        if (SERIAL.matcher(text).matches()) {
            return Optional.of(
                    SERIAL_ZERO.plus(Duration.ofMillis(Math.round(Double.parseDouble(text) * MILLISECONDS_IN_DAY))));
        }
        String plain = String.join(" ", Folding.words(ZONE.matcher(text).replaceFirst("")));
        List<Integer> numbers = new ArrayList<>();
        int month = 0;
        for (MatchResult token : TOKEN.matcher(plain).results().toList()) {
            if (Character.isDigit(token.group().charAt(0))) {
                numbers.add(Integer.parseInt(token.group()));
            } else if (monthOf(token.group()) > 0) {
                // The last one, since a weekday such as "mardi" comes first.
                month = monthOf(token.group());
            }
        }
        int dateLength = month > 0 ? 2 : 3;
        if (numbers.size() < dateLength) {
            return Optional.empty();
        }
        try {
            LocalDate date = date(numbers, month, order);
            return Optional.of(date.atTime(time(numbers.subList(dateLength, numbers.size()), plain)));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private static int monthOf(String word) {
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> word.matches("(?:" + MONTHS.get(month - 1) + ").*"))
                .findFirst()
                .orElse(0);
    }

    private static LocalDate date(List<Integer> numbers, int namedMonth, Order order) {
        int first = numbers.get(0);
        int second = numbers.get(1);
        if (namedMonth > 0) {
            return first >= LEAST_YEAR
                    ? LocalDate.of(first, namedMonth, second)
                    : LocalDate.of(second, namedMonth, first);
        }
        int third = numbers.get(2);
        if (first >= LEAST_YEAR) {
            return LocalDate.of(first, second, third);
        }
        return order == Order.DAY_FIRST ? LocalDate.of(third, second, first) : LocalDate.of(third, first, second);
    }

    /** A file's name cannot hold a colon, so 9:26 may be written 926. */
    private static LocalTime time(List<Integer> numbers, String words) {
        if (numbers.isEmpty()) {
            return LocalTime.MIDNIGHT;
        }
        boolean joined = numbers.size() == 1;
        int hour = joined ? numbers.get(0) / 100 : numbers.get(0);
        int minute = joined ? numbers.get(0) % 100 : numbers.get(1);
        if (words.matches(".*[\\d ]p ?m\\b.*")) {
            hour = (hour % NOON) + NOON;
        } else if (words.matches(".*[\\d ]a ?m\\b.*")) {
            hour %= NOON;
        }
        return LocalTime.of(hour, minute, numbers.size() > 2 ? numbers.get(2) : 0);
    }
}
