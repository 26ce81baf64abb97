/** Getting in and staying in: passwords and the guessing of them, OpenID providers, links, and one's own account. */
@NullMarked
package grader.signin;

import org.jspecify.annotations.NullMarked;
