package grader.submission;

/**
 * Published within the transaction that stores a result.
 *
 * @param isFirst false for a regrade or a mark by hand
 */
public record ResultAdded(Submission submission, StoredResult result, boolean isFirst) {}
