package grader.submission;

/** Published within the transaction that stores an answer that its author sent, while their account is locked. */
public record AnswerSent(Submission submission) {}
