package grader.similarity;

import java.util.SortedSet;

/**
 * Two answers that a person should compare.
 *
 * @param percent how much of what is unusual in them they share
 * @param firstLines the lines of the shared passages in the first, counted from 1
 * @param secondLines likewise in the second
 */
public record SimilarPair(
        Work first, Work second, int percent, SortedSet<Integer> firstLines, SortedSet<Integer> secondLines) {}
