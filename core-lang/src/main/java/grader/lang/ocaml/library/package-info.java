/** The part of OCaml's standard library that Grader has, written in OCaml over the machine's primitives. */
@NullMarked
package grader.lang.ocaml.library;

import org.jspecify.annotations.NullMarked;
