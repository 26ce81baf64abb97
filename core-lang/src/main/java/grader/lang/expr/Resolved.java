package grader.lang.expr;

import java.util.List;

/**
 * A program whose names are resolved, where they are defined.
 *
 * @param declarations the functions and the values together, as they are written
 */
record Resolved(List<Declaration> declarations, List<Declaration.Def> functions, List<Declaration.Val> values) {
    /** What the program's type and stack sizes are about: its last value, or else its last function. */
    Declaration subject() {
        return values.isEmpty() ? functions.get(functions.size() - 1) : values.get(values.size() - 1);
    }
}
