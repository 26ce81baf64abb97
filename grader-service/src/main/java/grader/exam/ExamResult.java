package grader.exam;

import grader.grading.Check;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The verdict on a whole script.
 *
 * @param strays what could not be given to any question
 */
public record ExamResult(String exam, List<Marked> questions, List<Stray> strays) {
    private static final Text QUESTION = new Text("Question {0}: {1}", "Question {0} : {1}");
    private static final Text NOT_MARKED = new Text("Not marked: {0}", "Non corrigé : {0}");

    public ExamResult {
        questions = List.copyOf(questions);
        strays = List.copyOf(strays);
    }

    /** One question's result, and the text that got it, which is empty when there is none. */
    public record Marked(Exam.Entry entry, String file, String answer, Result result) {
        /** Whether several files answer it, so that a person must choose. */
        public boolean isContested() {
            return result.checks().stream().anyMatch(Marking::asksToChoose);
        }

        public boolean isAnswered() {
            return !file.isEmpty();
        }
    }

    /** A file or a part of one, and why it was not marked, as a clause. */
    public record Stray(String file, Text reason) {}

    /**
     * In an exam there is no second try, so a person must also look at an answer that could not be read, and at a
     * stray that may be the answer to a question that has none.
     */
    public Status status() {
        if (questions.stream().noneMatch(Marked::isAnswered)) {
            return Status.UNREADABLE;
        }
        boolean undecided = questions.stream().map(Marked::result).anyMatch(ExamResult::needsAPerson);
        return undecided || mayHideAnAnswer() ? Status.NEEDS_REVIEW : Status.GRADED;
    }

    private static boolean needsAPerson(Result result) {
        return result.status() != Status.GRADED || result.hasUnreadPart();
    }

    private boolean mayHideAnAnswer() {
        return !strays.isEmpty() && !questions.stream().allMatch(Marked::isAnswered);
    }

    /** A check for each stray, worth nothing. */
    public List<Check> strayChecks() {
        Verdict verdict = mayHideAnAnswer() ? Verdict.NEEDS_REVIEW : Verdict.UNREADABLE;
        return strays.stream()
                .map(stray -> Check.note(
                        Text.of(stray.file()),
                        verdict,
                        BigDecimal.ZERO,
                        NOT_MARKED.with(stray.reason().stopped())))
                .toList();
    }

    /** As one result, whose score is the total and whose checks are those of every question. */
    public Result total() {
        List<Check> checks = new ArrayList<>(strayChecks());
        for (Marked question : questions) {
            question.result()
                    .checks()
                    .forEach(check -> checks.add(
                            check.named(QUESTION.with(question.entry().label(), check.name()))));
        }
        return new Result(exam, status(), sum(Result::score), sum(Result::maxScore), checks);
    }

    /** For an exercise on its own: its result, with a check for each file that was not marked. */
    public Result ofOnlyQuestion() {
        Marked only = questions.get(0);
        List<Check> checks = Stream.concat(only.result().checks().stream(), strayChecks().stream())
                .toList();
        Status status = only.isAnswered() ? only.result().status() : Status.UNREADABLE;
        return new Result(exam, status, only.result().score(), only.result().maxScore(), checks);
    }

    /** Each question's result under its label, in order. */
    public Map<String, Result> byQuestion() {
        Map<String, Result> results = new LinkedHashMap<>();
        questions.forEach(question -> results.put(question.entry().label(), question.result()));
        return results;
    }

    private BigDecimal sum(Function<Result, BigDecimal> points) {
        return questions.stream().map(Marked::result).map(points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
