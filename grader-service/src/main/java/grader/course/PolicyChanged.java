package grader.course;

/** Published in the transaction that gives an assignment another policy, once the assignment holds the new one. */
public record PolicyChanged(Assignment assignment, Policy before) {}
