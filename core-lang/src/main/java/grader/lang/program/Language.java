package grader.lang.program;

import grader.lang.source.Limits;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Optional;

/** A course language. Implementations hold no state. */
public interface Language {
    /** The extension of its files, without the dot. Exercises use it as the language's name. */
    String name();

    /** Reads a program. Throws a {@link Fault} for a syntax error, or a text past the limits. */
    Program parse(String text);

    /** As {@link #parse(String)}, under these limits in a language that infers types as it reads. */
    default Program parse(String text, Limits limits) {
        return parse(text);
    }

    /** The strategies that it can be run under, the default first. */
    List<Strategy> strategies();

    /** The names that {@link Program#analyze} takes, the default first. */
    List<String> analyses();

    /**
     * Reads a value as a student writes it, with no computing left to do.
     *
     * @return the value as {@link Program#run} would show it
     * @throws Fault when the tokens are anything else
     */
    String readValue(Tokens tokens);

    /** The variations on its rules or on its compiler that an exercise or a command can turn on. */
    default List<String> options() {
        return List.of();
    }

    /**
     * The language with exactly these of its {@link #options()} turned on.
     *
     * @throws IllegalArgumentException whose message says why, when two of them do not go together
     */
    default Language with(List<String> options) {
        return this;
    }

    /** The names of the constructs that an exercise can forbid. */
    default List<String> constructs() {
        return List.of();
    }

    /** Whether a line that starts with this capitalised word is code, and not a sentence. */
    default boolean isKeyword(String word) {
        return false;
    }

    /** Whether a line that starts with a capital is code though its first word is no keyword, as a label is not. */
    default boolean isLabelledCode(String line) {
        return false;
    }

    /**
     * Reads a text that defines a routine, in a language that has such. It may be a whole program, whose own work is
     * then left out, or the definitions alone.
     *
     * @throws Fault for a syntax or type error, or when the text has no routine of that name
     */
    default Optional<Routine> routine(String text, String name) {
        return Optional.empty();
    }
}
