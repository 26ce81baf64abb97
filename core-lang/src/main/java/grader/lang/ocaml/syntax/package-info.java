/** Reads OCaml 4.13 into syntax trees. {@code Parser} is the entry point. */
@NullMarked
package grader.lang.ocaml.syntax;

import org.jspecify.annotations.NullMarked;
