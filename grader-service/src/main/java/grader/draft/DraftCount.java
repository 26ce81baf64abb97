package grader.draft;

import java.time.Instant;

/**
 * How far one student has got in an assignment.
 *
 * @param drafts how many of its exercises they have written something for
 */
public record DraftCount(long accountId, long drafts, Instant lastSavedAt) {}
