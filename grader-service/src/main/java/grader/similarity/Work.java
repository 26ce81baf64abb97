package grader.similarity;

/** One student's answer to an exercise. */
public record Work(String author, String text) {}
