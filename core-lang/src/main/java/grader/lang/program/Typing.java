package grader.lang.program;

import grader.lang.source.Fault;
import grader.lang.source.Tokens;
import java.util.Optional;

/** What type inference found for a program. */
public interface Typing {
    /** Why the program has no type, if it has none. */
    Optional<Fault> error();

    /** The most general type. Only for a program that has one. */
    String show();

    /**
     * Whether the program has the type that the tokens spell: the most general one, or an instance of it.
     *
     * @throws Fault when they spell no type
     */
    boolean admits(Tokens type);
}
