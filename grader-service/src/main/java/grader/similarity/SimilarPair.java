package grader.similarity;

import java.util.SortedSet;

/**
 * Two answers that a person should compare.
 *
 * @param percent how much of the smaller they share, rare passages weighing most: of its body, or of its comments
 * @param firstLines the lines of the shared passages in the first, counted from 1; at most 1,000
 * @param secondLines likewise in the second
 */
public record SimilarPair(
        Work first, Work second, int percent, SortedSet<Integer> firstLines, SortedSet<Integer> secondLines) {}
