package grader.grading.ocaml.run;

import grader.grading.ocaml.data.Domain;
import grader.lang.ocaml.Script;
import grader.lang.ocaml.typing.Value;

/**
 * A function with the phrases that it needs. Threads may share it.
 *
 * @param fresh whether the phrases are run again before each call
 */
public record Callable(Script script, Value function, Domain result, boolean fresh) {
    /** The same, with its phrases run only once. */
    public Callable keepingState() {
        return new Callable(script, function, result, false);
    }
}
