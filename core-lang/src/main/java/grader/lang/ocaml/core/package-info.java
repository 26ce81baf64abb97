/** OCaml once it is typed: names are resolved, and types, modules and labels are gone. The machine runs this. */
@NullMarked
package grader.lang.ocaml.core;

import org.jspecify.annotations.NullMarked;
