/** What all languages share: positions, messages, faults, tokens and counted limits. */
@NullMarked
package grader.lang.source;

import org.jspecify.annotations.NullMarked;
