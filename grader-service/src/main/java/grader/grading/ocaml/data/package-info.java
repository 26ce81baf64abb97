/** OCaml values as immutable trees, which are enumerated and drawn from their types, shrunk, and written out. */
@NullMarked
package grader.grading.ocaml.data;

import org.jspecify.annotations.NullMarked;
