/** APS0 to APS2, from Sorbonne Université's course Analyse des programmes et sémantique. */
@NullMarked
package grader.lang.aps;

import org.jspecify.annotations.NullMarked;
