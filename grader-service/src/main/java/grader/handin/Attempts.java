package grader.handin;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import grader.exam.AnswerFile;
import grader.text.Folding;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers files by student, and picks each student's latest attempt. */
final class Attempts {
    private Attempts() {}

    /** In the order of their names. */
    static List<Handin> handins(List<Part> parts) {
        Map<String, List<Part>> bySender = new TreeMap<>();
        parts.forEach(part -> bySender.computeIfAbsent(part.sender().key(), first -> new ArrayList<>())
                .add(part));
        Map<String, Long> namesakes = bySender.values().stream()
                .collect(groupingBy(own -> Folding.id(own.get(0).sender().name()), counting()));
        List<Times.Order> orders = ordersThatFit(parts);
        List<Handin> handins = new ArrayList<>();
        for (List<Part> own : bySender.values()) {
            Sender sender = own.get(0).sender();
            boolean unique = !sender.name().isEmpty() && namesakes.getOrDefault(Folding.id(sender.name()), 0L) == 1;
            String student = unique || sender.id().isEmpty()
                    ? sender.name()
                    : (sender.name() + " (" + sender.id() + ")").strip();
            handins.add(handin(student, own, latest(own, orders)));
        }
        handins.sort(Comparator.comparing((Handin handin) -> Folding.id(handin.student()))
                .thenComparing(Handin::student));
        return handins;
    }

    /** One date such as 31/01/2030 settles how to read all the others. */
    private static List<Times.Order> ordersThatFit(List<Part> parts) {
        List<String> times = parts.stream()
                .map(Part::sent)
                .filter(time -> !time.isEmpty())
                .distinct()
                .toList();
        Map<Long, List<Times.Order>> byTimesRead = Stream.of(Times.Order.values())
                .collect(groupingBy(order -> times.stream()
                        .flatMap(time -> Times.parse(time, order).stream())
                        .count()));
        return Collections.max(byTimesRead.entrySet(), Map.Entry.comparingByKey())
                .getValue();
    }

    /** The times that may be the latest: all of them, when one cannot be read. */
    private static Set<String> latest(List<Part> own, List<Times.Order> orders) {
        Set<String> times = own.stream().map(Part::sent).collect(toSet());
        if (times.size() == 1) {
            return times;
        }
        Set<String> latest = new HashSet<>();
        for (Times.Order order : orders) {
            NavigableMap<LocalDateTime, Set<String>> read = new TreeMap<>();
            for (String time : times) {
                Optional<LocalDateTime> parsed = Times.parse(time, order);
                if (parsed.isEmpty()) {
                    return times;
                }
                read.computeIfAbsent(parsed.get(), first -> new HashSet<>()).add(time);
            }
            latest.addAll(read.lastEntry().getValue());
        }
        return latest;
    }

    private static Handin handin(String student, List<Part> own, Set<String> latestTimes) {
        List<Part> latest =
                own.stream().filter(part -> latestTimes.contains(part.sent())).toList();
        List<Part> earlier = own.stream()
                .filter(part -> !latestTimes.contains(part.sent()) && holdsSomething(part))
                .toList();
        return new Handin(
                student,
                latest.get(0).sender(),
                latest.stream().filter(Attempts::holdsSomething).map(Part::file).toList(),
                earlier.stream().map(Part::path).toList(),
                latest.stream().anyMatch(Part::late),
                latest.stream().flatMap(part -> part.feedbackPath().stream()).findFirst(),
                earlier.stream().map(Part::file).toList());
    }

    /** A receipt with no typed text and a form's row with no answer only show that there was an attempt. */
    private static boolean holdsSomething(Part part) {
        AnswerFile file = part.file();
        boolean onlyProof = file.name().equals(Receipt.NAME) || file.name().isEmpty();
        return !onlyProof || !file.text().isEmpty() || file.problem().isPresent();
    }
}
