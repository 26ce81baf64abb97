/** What a student has typed so far, kept on the server. */
@NullMarked
package grader.draft;

import org.jspecify.annotations.NullMarked;
