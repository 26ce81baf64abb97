package grader.grading.ocaml.data;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Shape;

/** What holds the parts of a value together. */
public sealed interface Form {
    /** The forms that need no declaration. */
    enum Plain implements Form {
        TUPLE,
        LIST,
        ARRAY,
        /** Pairs of an argument and a result. The last result also stands for every argument that is not listed. */
        FUNCTION
    }

    /** A record. */
    record Fields(Shape shape) implements Form {}

    /** A constructor other than those of lists. */
    record Variant(Constructor constructor) implements Form {}
}
