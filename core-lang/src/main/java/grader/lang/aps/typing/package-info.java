/** The typing rules of APS. */
@NullMarked
package grader.lang.aps.typing;

import org.jspecify.annotations.NullMarked;
