package grader.lang.lazy.compiler;

import java.util.List;

/**
 * The code of a closure, taken out of the term that held it.
 *
 * @param captured its free variables, in the order of the closure's fields
 */
record Routine(String label, Strict.Abstraction source, List<Strict.Variable> captured) {}
