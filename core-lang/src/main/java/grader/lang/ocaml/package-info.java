/** The OCaml that exams use, in files that end in {@code .ml}. {@code Toplevel} loads texts and calls their functions. */
@NullMarked
package grader.lang.ocaml;

import org.jspecify.annotations.NullMarked;
