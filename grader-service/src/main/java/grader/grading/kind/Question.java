package grader.grading.kind;

import grader.lang.source.Lexer;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;

/** One variant of an exercise, with its key computed. Safe to use from many threads. */
public interface Question {
    /**
     * Marks an answer that is not blank. The weights of the marks are not all zero.
     *
     * @throws Fault when nothing in the answer could be read
     * @throws Unreadable likewise, for several faults
     */
    List<Mark> mark(String answer);

    /** Marks an answer that may use what the student's answers to earlier questions define, in a kind where it can. */
    default List<Mark> mark(String answer, List<String> earlier) {
        return mark(answer);
    }

    /**
     * Reads an answer as {@link #mark} does. Only what it throws, and its unreadable marks, are used, and they must not
     * depend on whether the answer is right. A kind overrides it where they would, or where marking runs tests.
     */
    default List<Mark> proofread(String answer) {
        return mark(answer);
    }

    /** What an answer is written in: a language's name, {@code mips}, {@code prose}, or {@code rules} for the rest. */
    default String notation() {
        return "rules";
    }

    /** Whether an answer holds nothing but white space and comments. */
    default boolean isBlank(String answer) {
        return Lexer.isBlank(answer);
    }

    /** What a person marks by, in a kind that needs one. It adds up to the exercise's points. */
    default List<Criterion> rubric() {
        return List.of();
    }

    /** How to write the answer, in Markdown. */
    Text instructions();

    /** An answer that earns full marks, for a kind that can compute one. */
    Optional<String> modelAnswer();

    /** Whether the student needs the numbers of the program's lines. */
    default boolean refersToLines() {
        return false;
    }

    /** What the answer form holds at first. */
    default String starter() {
        return "";
    }

    /** A measure of the work, such as a number of steps. All variants of a template have the same. */
    default int difficulty() {
        return 0;
    }
}
