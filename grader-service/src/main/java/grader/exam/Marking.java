package grader.exam;

import grader.grading.Check;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.Task;
import grader.grading.kind.Verdict;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Marks one student's script. What goes wrong in one question costs that question alone. */
final class Marking {
    private static final int MOST_CANDIDATES = 5;

    private static final Text ANSWER = new Text("answer", "réponse");
    private static final Text MISSING = new Text("No answer.", "Pas de réponse.");
    private static final Text SEVERAL = new Text(
            "Several files answer this question: `{0}`. A person will choose; this is the lowest score.",
            "Plusieurs fichiers répondent à cette question : `{0}`. Un correcteur choisira ; ceci est la note la plus basse.");
    private static final Text GRADER_FAULT = new Text(
            "The grader failed on this answer ({0}), so a person will mark it.",
            "Le correcteur automatique a échoué sur cette réponse ({0}) : une personne l'examinera.");

    private final Exam exam;
    private final Function<Exam.Entry, Task> tasks;
    private final Map<String, ExamResult.Marked> marked = new LinkedHashMap<>();

    Marking(Exam exam, String student, String courseSecret) {
        Map<String, Task> drawn = new HashMap<>();
        this.exam = exam;
        this.tasks = entry -> drawn.computeIfAbsent(entry.label(), label -> entry.taskFor(student, courseSecret));
    }

    ExamResult mark(List<AnswerFile> files) {
        Script script = new Script(
                exam,
                files,
                (entry, piece) -> grade(entry, piece).result().score().signum() > 0);
        for (Exam.Entry entry : exam.entries()) {
            List<ExamResult.Marked> candidates = script.piecesFor(entry.label()).stream()
                    .limit(MOST_CANDIDATES)
                    .map(piece -> grade(entry, piece))
                    .toList();
            marked.put(entry.label(), settle(entry, candidates));
        }
        return new ExamResult(exam.id(), List.copyOf(marked.values()), script.strays());
    }

    /** One verdict from those on the different texts that answer a question. */
    ExamResult.Marked settle(Exam.Entry entry, List<ExamResult.Marked> candidates) {
        if (candidates.isEmpty()) {
            return new ExamResult.Marked(entry, "", "", nothing(entry, Status.GRADED, Verdict.WRONG, MISSING));
        }
        ExamResult.Marked lowest = Collections.min(
                candidates, Comparator.comparing(each -> each.result().score()));
        // Whichever a person chose, it would get full marks.
        if (candidates.size() == 1
                || candidates.stream().allMatch(each -> each.result().hasFullMarks())) {
            return lowest;
        }
        String names =
                Excerpt.of(candidates.stream().map(ExamResult.Marked::file).collect(Collectors.joining(", ")));
        Result result = lowest.result();
        List<Check> checks = new ArrayList<>(result.checks());
        checks.add(Check.note(ANSWER, Verdict.NEEDS_REVIEW, BigDecimal.ZERO, SEVERAL.with(names)));
        Result doubted = new Result(result.exercise(), Status.NEEDS_REVIEW, result.score(), result.maxScore(), checks);
        return new ExamResult.Marked(entry, lowest.file(), lowest.answer(), doubted);
    }

    /** In the reading that earns most, and that can be read when none earns more. */
    ExamResult.Marked grade(Exam.Entry entry, Piece piece) {
        Comparator<Result> order =
                Comparator.comparing(Result::score).thenComparing(result -> result.status() != Status.UNREADABLE);
        return piece.readings().stream()
                .map(text -> new ExamResult.Marked(entry, piece.file(), text, grade(entry, text)))
                .reduce((best, other) -> order.compare(other.result(), best.result()) > 0 ? other : best)
                .orElseThrow();
    }

    private Result grade(Exam.Entry entry, String answer) {
        List<String> earlier = entry.uses().stream()
                .map(marked::get)
                .filter(question -> question != null && question.isAnswered())
                .map(ExamResult.Marked::answer)
                .toList();
        try {
            return tasks.apply(entry).grade(answer, earlier);
        } catch (RuntimeException | StackOverflowError fault) {
            Text message = GRADER_FAULT.with(fault.getClass().getSimpleName());
            return nothing(entry, Status.NEEDS_REVIEW, Verdict.NEEDS_REVIEW, message);
        }
    }

    static boolean asksToChoose(Check check) {
        return check.name().equals(ANSWER)
                && check.verdict() == Verdict.NEEDS_REVIEW
                && check.maxScore().signum() == 0;
    }

    private static Result nothing(Exam.Entry entry, Status status, Verdict verdict, Text message) {
        Check check = Check.note(ANSWER, verdict, entry.points(), message);
        return new Result(entry.exercise().id(), status, BigDecimal.ZERO, entry.points(), List.of(check));
    }
}
