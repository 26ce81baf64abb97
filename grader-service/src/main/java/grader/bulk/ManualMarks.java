package grader.bulk;

import static java.util.stream.Collectors.groupingBy;

import grader.handin.Handin;
import grader.lang.source.Text;
import grader.text.BadInput;
import grader.text.Folding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The marks that a person gave, by student. */
final class ManualMarks {
    private static final Text CONFLICT =
            new Text("{0} gives this answer another mark", "{0} donne une autre note à cette réponse");

    private final Map<String, List<ManualMark>> byStudent = new HashMap<>();
    private final List<ManualMark> nobodys = new ArrayList<>();

    /** A name still counts after a spreadsheet has dropped its leading zeros or a person has changed its case. */
    ManualMarks(List<ManualMark> marks, List<Handin> handins) {
        Map<String, List<String>> students =
                handins.stream().map(Handin::student).collect(groupingBy(ManualMarks::loosely));
        for (ManualMark mark : marks) {
            List<String> alike = students.getOrDefault(loosely(mark.student()), List.of());
            if (alike.size() == 1 || alike.contains(mark.student())) {
                String student = alike.size() == 1 ? alike.get(0) : mark.student();
                byStudent.computeIfAbsent(student, first -> new ArrayList<>()).add(mark);
            } else if (mark.isFilled()) {
                nobodys.add(mark);
            }
        }
    }

    /** Those that are filled in, and name no student. */
    List<ManualMark> nobodys() {
        return nobodys;
    }

    /** The row for this very answer, a filled one if there is one. Throws {@link BadInput} if two disagree. */
    Optional<ManualMark> find(String student, String question, String fingerprint) {
        List<ManualMark> rows =
                about(student, question).filter(mark -> mark.isFor(fingerprint)).toList();
        List<ManualMark> marked =
                rows.stream().filter(mark -> mark.points().isPresent()).toList();
        for (ManualMark mark : marked) {
            if (!mark.points().equals(marked.get(0).points())) {
                throw new BadInput(mark.place(), CONFLICT.with(marked.get(0).place()));
            }
        }
        return Stream.of(marked.stream(), rows.stream().filter(ManualMark::isFilled), rows.stream())
                .flatMap(Function.identity())
                .findFirst();
    }

    /** A mark that was given to another text than the student's answer now is. */
    Optional<ManualMark> outdated(String student, String question, String fingerprint) {
        return about(student, question)
                .filter(mark -> mark.points().isPresent() && !mark.isFor(fingerprint))
                .findFirst();
    }

    boolean hasAny(String student) {
        return byStudent.containsKey(student);
    }

    private Stream<ManualMark> about(String student, String question) {
        return byStudent.getOrDefault(student, List.of()).stream()
                .filter(mark -> mark.question().equals(question));
    }

    private static String loosely(String student) {
        return Folding.id(student).replaceFirst("^0+(?=\\d+$)", "");
    }
}
