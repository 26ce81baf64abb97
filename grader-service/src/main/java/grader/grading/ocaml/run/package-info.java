/** Calls OCaml functions on immutable values, under counted limits. */
@NullMarked
package grader.grading.ocaml.run;

import org.jspecify.annotations.NullMarked;
