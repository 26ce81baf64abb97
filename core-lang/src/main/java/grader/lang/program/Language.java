package grader.lang.program;

import grader.lang.source.Tokens;
import java.util.List;

/** A course language. Implementations hold no state. */
public interface Language {
    /** The extension of its files, without the dot. Exercises use it as the language's name. */
    String name();

    /** Reads a program. Throws a {@link Fault} for a syntax error, or a text past the limits. */
    Program parse(String text);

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
}
