package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;
import grader.lang.source.Fault;
import grader.lang.source.Position;

/** How a run or a call ended. */
public sealed interface Outcome {
    /** What a call of {@code exit} raises, with its status. No handler catches it. */
    Constructor EXIT = Constructor.exception("exit", 1);

    /** It gave a value. */
    record Returned(Data value) implements Outcome {}

    /** No handler caught an exception, which was raised at {@code at} or in a library function called there. */
    record Raised(Data exception, Position at) implements Outcome {}

    /** It passed a limit. */
    record Stopped(Fault limit) implements Outcome {}
}
