/** The kind {@code ocaml-function}: OCaml definitions, tested against a reference or a property. */
@NullMarked
package grader.grading.ocaml;

import org.jspecify.annotations.NullMarked;
