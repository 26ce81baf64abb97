/** From what a student wrote to definitions that can be run: what a marker would skip is left out. */
@NullMarked
package grader.grading.ocaml.answer;

import org.jspecify.annotations.NullMarked;
