/** Runs typed OCaml: values, a compiler to linked steps, and a machine that keeps its own stack. */
@NullMarked
package grader.lang.ocaml.machine;

import org.jspecify.annotations.NullMarked;
