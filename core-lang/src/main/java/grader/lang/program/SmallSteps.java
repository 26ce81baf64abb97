package grader.lang.program;

import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Optional;

/**
 * A program's small-step semantics: what marking a trace needs to know of a language.
 *
 * @param <S> a state, such as a term
 */
public interface SmallSteps<S> {
    /** The program itself. */
    S start();

    /** The next state, or nothing for a value or a state that is stuck. */
    Optional<Step<S>> step(S state, Budget budget);

    /** For a state that takes no step: the error, or nothing when it is a value. */
    Optional<Fault> whyStuck(S state);

    /** Whether two states are the same to a marker, who ignores bound names. */
    boolean same(S one, S other);

    /**
     * What went wrong when a student put {@code written} after {@code state}, where it is not the next state.
     *
     * @return nothing when {@code written} is unrelated to {@code state}
     */
    Optional<Slip> diagnose(S state, S written, Budget budget);

    String show(S state);

    /** Reads a state. Throws a {@link Fault} unless the tokens spell exactly one. */
    S read(Tokens tokens);

    /** Whether the arrow that follows these tokens is part of a state, and so does not separate two. */
    boolean ownsArrow(List<Token> before);

    /**
     * One step.
     *
     * @param redex the part of the state that was reduced
     * @param printed the line that the step prints
     */
    record Step<S>(S next, S redex, Optional<String> printed) {}
}
