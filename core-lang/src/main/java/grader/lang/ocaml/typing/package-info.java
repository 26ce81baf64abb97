/** Infers the types of an OCaml text and elaborates it to the core language. {@code Scope} is the entry point. */
@NullMarked
package grader.lang.ocaml.typing;

import org.jspecify.annotations.NullMarked;
