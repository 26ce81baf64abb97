package grader.grading;

import grader.grading.kind.Criterion;
import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.Unreadable;
import grader.grading.kind.Verdict;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Fault;
import grader.lang.source.Pasted;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.text.NotText;
import grader.text.TextFiles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An exercise as one student gets it. Immutable, and safe to use from many threads. */
public final class Task {
    private static final Text ANSWER = new Text("answer", "réponse");
    private static final Text EMPTY = new Text("the answer is empty", "la réponse est vide");
    private static final Text FOR_A_PERSON = new Text("A person will mark this.", "Un correcteur examinera ceci.");
    private static final Text TOO_LONG =
            new Text("the answer has more than {0} characters", "la réponse dépasse {0} caractères");

    private final String exercise;
    private final BigDecimal points;
    private final Optional<String> program;
    private final Question question;
    private final HiddenChecks hidden;

    Task(String exercise, BigDecimal points, Optional<String> program, Question question, HiddenChecks hidden) {
        this.hidden = hidden;
        this.exercise = exercise;
        this.points = points;
        this.program = program;
        this.question = question;
    }

    /** The program that this student is asked about. */
    public Optional<String> program() {
        return program;
    }

    /** The program as it is shown, with the numbers of its lines when the question is about them. */
    public Optional<String> listing() {
        return question.refersToLines() ? program.map(Task::numbered) : program;
    }

    private static String numbered(String text) {
        List<String> lines = Pasted.lines(text);
        return IntStream.range(0, lines.size())
                .mapToObj(at -> String.format(Locale.ROOT, "%3d  %s\n", at + 1, lines.get(at)))
                .collect(Collectors.joining());
    }

    /** How to write the answer, in Markdown. */
    public Text instructions() {
        return question.instructions();
    }

    /** What the answer form holds at first. */
    public String starter() {
        return question.starter();
    }

    /** An answer that earns full marks, for a kind that can compute one. Not for students' eyes. */
    public Optional<String> modelAnswer() {
        return question.modelAnswer();
    }

    /** What a person marks an essay by, scaled to this task's points. Not for students' eyes. */
    public List<Criterion> rubric() {
        return Points.scale(points, question.rubric());
    }

    /** The same task for other points, as an exam may give it. */
    public Task worth(BigDecimal otherPoints) {
        return new Task(exercise, otherPoints, program, question, hidden);
    }

    /** Grades a file in any of the encodings that {@link TextFiles} reads. */
    public Result grade(byte[] answer) {
        if (answer.length > Answers.MAX_BYTES) {
            return tooLong();
        }
        try {
            return grade(TextFiles.decode(answer));
        } catch (NotText notText) {
            return unreadable(new Fault(Fault.Kind.SYNTAX, Position.START, notText.reason()));
        }
    }

    /** Gives a result for any text. An exception is a fault of the grader's, and must never become a score. */
    public Result grade(String answer) {
        return grade(answer, List.of());
    }

    /** The same, for an answer that may use the definitions in the student's answers to earlier questions. */
    public Result grade(String answer, List<String> earlier) {
        try {
            requireText(answer);
            List<Mark> marks = question.mark(answer, earlier);
            boolean undecided = marks.stream().anyMatch(mark -> mark.verdict() == Verdict.NEEDS_REVIEW);
            return result(undecided ? Status.NEEDS_REVIEW : Status.GRADED, marks);
        } catch (Fault fault) {
            return unreadable(fault);
        } catch (Unsupported unsupported) {
            Mark undecided = Mark.needsReview(ANSWER, 1, unsupported.sentence().then(FOR_A_PERSON));
            return result(
                    Status.NEEDS_REVIEW,
                    List.of(undecided.atLine(unsupported.position().line())));
        } catch (Unreadable unreadable) {
            return unreadable(unreadable.faults());
        }
    }

    /** Where a text cannot be read. It says nothing of whether the answer is right. */
    public List<Misreading> proofread(String answer) {
        return Misreading.among(readingMarks(answer));
    }

    /** What an answer is written in, for an editor to colour it. */
    public String notation() {
        return question.notation();
    }

    private List<Mark> readingMarks(String answer) {
        try {
            requireText(answer);
            return question.proofread(answer);
        } catch (Fault fault) {
            return marksFor(List.of(fault));
        } catch (Unreadable unreadable) {
            return marksFor(unreadable.faults());
        } catch (Unsupported forAPerson) {
            return List.of();
        }
    }

    private void requireText(String answer) {
        if (answer.length() > Answers.MAX_CHARACTERS) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, TOO_LONG.with(Answers.MAX_CHARACTERS));
        }
        if (question.isBlank(answer)) {
            throw new Fault(Fault.Kind.SYNTAX, Position.START, EMPTY);
        }
    }

    int difficulty() {
        return question.difficulty();
    }

    private Result tooLong() {
        return unreadable(new Fault(Fault.Kind.LIMIT, Position.START, TOO_LONG.with(Answers.MAX_CHARACTERS)));
    }

    private Result unreadable(Fault fault) {
        return unreadable(List.of(fault));
    }

    private Result unreadable(List<Fault> faults) {
        return result(Status.UNREADABLE, marksFor(faults));
    }

    private static List<Mark> marksFor(List<Fault> faults) {
        return faults.stream().map(fault -> Mark.unreadable(ANSWER, 1, fault)).toList();
    }

    private Result result(Status status, List<Mark> marks) {
        List<Check> checks = Points.share(points, marks, mark -> status != Status.UNREADABLE && hidden.hides(mark));
        BigDecimal score = checks.stream().map(Check::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Result(exercise, status, score, points, checks);
    }
}
