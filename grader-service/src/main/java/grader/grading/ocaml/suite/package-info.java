/** What an author set: the functions to write, their checks and their inputs. */
@NullMarked
package grader.grading.ocaml.suite;

import org.jspecify.annotations.NullMarked;
