/** The types of the functional languages: their notation, unification and let-polymorphism. */
@NullMarked
package grader.lang.types;

import org.jspecify.annotations.NullMarked;
