/** Puts the service together and starts it: settings, security, and the work done before the first request. */
@NullMarked
package grader.server;

import org.jspecify.annotations.NullMarked;
