/** The three stack machines of the course on control flow and functions: their code, and how it runs. */
@NullMarked
package grader.lang.vm;

import org.jspecify.annotations.NullMarked;
