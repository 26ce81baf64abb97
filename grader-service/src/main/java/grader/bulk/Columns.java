package grader.bulk;

import grader.exam.Exam;
import grader.text.Folding;
import java.util.Optional;

/** How sheets name the questions: by their exercise's id, which no spreadsheet takes for a date as it does "1.3". */
record Columns(Exam exam) {
    String heading(Exam.Entry entry) {
        String id = entry.exercise().id();
        boolean repeated = exam.entries().stream()
                        .filter(other -> other.exercise().id().equals(id))
                        .count()
                > 1;
        return repeated ? id + " (" + entry.label() + ")" : id;
    }

    /** By its heading or its number. With one question only, no name is needed. */
    Optional<Exam.Entry> find(String name) {
        String folded = Folding.id(name);
        String label = folded.replaceFirst("^q(uestion)?\\s*", "");
        return exam.entries().stream()
                .filter(entry -> Folding.id(heading(entry)).equals(folded)
                        || entry.label().equals(label)
                        || (name.isEmpty() && exam.entries().size() == 1))
                .findFirst();
    }

    /** Empty for an exercise on its own. */
    String label(Exam.Entry entry) {
        return exam.entries().size() == 1 ? "" : entry.label();
    }
}
