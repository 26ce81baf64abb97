package grader.exam;

import grader.grading.Status;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Marks the files that a student handed in for one exercise, each as {@code check} would. */
final class SoleMarking {
    private static final int MOST_TRIED = 30;
    private static final Text ANOTHER = new Text("`{0}` was taken as the answer", "`{0}` a été retenu comme réponse");
    private static final Text CANDIDATE =
            new Text("it is one of several candidates for the answer", "c’est l’une de plusieurs réponses possibles");
    private static final Text TOO_MANY =
            new Text("only {0} files are tried", "seuls {0} fichiers sont essayés").with(MOST_TRIED);

    private final Exam exam;
    private final Exam.Entry entry;
    private final Marking marking;

    SoleMarking(Exam exam, Marking marking) {
        this.exam = exam;
        this.entry = exam.entries().get(0);
        this.marking = marking;
    }

    ExamResult mark(List<AnswerFile> files) {
        List<ExamResult.Stray> strays = new ArrayList<>();
        List<ExamResult.Marked> tried = new ArrayList<>();
        List<AnswerFile> namedFirst = files.size() == 1
                ? files
                : files.stream()
                        .sorted(Comparator.comparing(file -> !exam.isNamedBy(file.name())))
                        .toList();
        for (AnswerFile file : namedFirst) {
            if (file.problem().isPresent() || tried.size() == MOST_TRIED) {
                strays.add(new ExamResult.Stray(file.name(), file.problem().orElse(TOO_MANY)));
            } else if (!file.text().isBlank()) {
                tried.add(marking.grade(entry, new Piece(file.name(), List.of(file.text()))));
            }
        }
        List<ExamResult.Marked> candidates = candidates(tried);
        ExamResult.Marked chosen = marking.settle(entry, candidates);
        for (ExamResult.Marked other : tried) {
            if (!other.file().equals(chosen.file())) {
                boolean competes = candidates.contains(other);
                strays.add(new ExamResult.Stray(other.file(), competes ? CANDIDATE : ANOTHER.with(chosen.file())));
            }
        }
        return new ExamResult(exam.id(), List.of(chosen), strays);
    }

    /**
     * Those named for the exercise, else those that earn something, else those that can be read. A file that earns
     * more than a named one competes with it, since the named one may be the untouched starter. A number is no name
     * here: the exercise may be the second of a homework, handed in beside {@code ex1.s}.
     */
    private List<ExamResult.Marked> candidates(List<ExamResult.Marked> tried) {
        if (tried.size() < 2) {
            return tried;
        }
        Predicate<ExamResult.Marked> named = each -> FileNames.namesExercise(each.file(), entry);
        BigDecimal bar = tried.stream()
                .filter(named)
                .map(each -> each.result().score())
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
        List<ExamResult.Marked> best = tried.stream()
                .filter(named.or(each -> each.result().score().compareTo(bar) > 0))
                .toList();
        List<ExamResult.Marked> readable = tried.stream()
                .filter(each -> each.result().status() != Status.UNREADABLE)
                .toList();
        List<ExamResult.Marked> kept = Stream.of(best, readable, tried.subList(0, 1))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow();
        Set<String> texts = new HashSet<>();
        return kept.stream().filter(each -> texts.add(each.answer().strip())).toList();
    }
}
