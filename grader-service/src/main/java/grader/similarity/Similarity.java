package grader.similarity;

import grader.grading.Exercise;
import grader.grading.Task;
import grader.similarity.Scales.Likeness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;

/** Compares the answers of a class. A flag asks a person to look, and proves nothing. */
public final class Similarity {
    private static final int MOST_PAIRS = 200;

    private Similarity() {}

    /** The flagged pairs, best first, whatever the order of the works. There are at most 200. */
    public static List<SimilarPair> among(Exercise exercise, List<Work> works) {
        return Treatment.of(exercise.kind())
                .map(treatment -> among(treatment, given(exercise), works))
                .orElse(List.of());
    }

    static List<SimilarPair> among(Treatment treatment, List<String> given, List<Work> works) {
        List<Work> sorted = new ArrayList<>(works);
        sorted.sort(Comparator.comparing(Work::author).thenComparing(Work::text));
        Census census = new Census();
        for (String text : given) {
            census.discount(treatment.read(text).fingerprints());
            // A comment may quote the statement.
            census.discount(Treatment.PROSE.read(text).fingerprints());
        }
        int[][] answers = new int[sorted.size()][];
        for (int at = 0; at < answers.length; at++) {
            answers[at] = census.count(treatment.read(sorted.get(at).text()).fingerprints());
        }
        return flagged(sorted, new Neighbours(answers, census), new Scales(treatment, answers, census)).stream()
                .sorted(Comparator.comparingInt(Likeness::percent)
                        .thenComparingDouble(Likeness::strength)
                        .reversed())
                .limit(MOST_PAIRS)
                .map(likeness -> shown(likeness, sorted, treatment, census))
                .toList();
    }

    static List<String> given(Exercise exercise) {
        Task task = exercise.taskFor("", "");
        return List.of(
                exercise.statement().en(),
                exercise.statement().fr(),
                task.instructions().en(),
                task.instructions().fr(),
                task.starter(),
                task.program().orElse(""));
    }

    private static List<Likeness> flagged(List<Work> works, Neighbours neighbours, Scales scales) {
        Set<Likeness> found = new LinkedHashSet<>();
        int[] partners = new int[works.size()];
        for (int one = 0; one < works.size(); one++) {
            for (int other : neighbours.of(one)) {
                Optional<Likeness> likeness = scales.weigh(one, other);
                if (likeness.isPresent()
                        && !works.get(one).author().equals(works.get(other).author())
                        && found.add(likeness.get())) {
                    partners[one]++;
                    partners[other]++;
                }
            }
        }
        // What many share is likelier to come from a lecture than from one another.
        int largestGroup = Math.max(4, Math.min(8, works.size() / 4));
        return found.stream()
                .filter(pair -> Math.max(partners[pair.first()], partners[pair.second()]) < largestGroup)
                .toList();
    }

    /** Reads the two again, since keeping every answer's lines would take most of the memory. */
    private static SimilarPair shown(Likeness likeness, List<Work> works, Treatment treatment, Census census) {
        Work first = works.get(likeness.first());
        Work second = works.get(likeness.second());
        Passages inFirst = treatment.read(first.text());
        Passages inSecond = treatment.read(second.text());
        return new SimilarPair(
                first,
                second,
                likeness.percent(),
                sharedLines(inFirst, inSecond, census),
                sharedLines(inSecond, inFirst, census));
    }

    private static SortedSet<Integer> sharedLines(Passages own, Passages other, Census census) {
        long[] theirs = other.fingerprints();
        Arrays.sort(theirs);
        return own.lines(
                fingerprint -> Arrays.binarySearch(theirs, fingerprint) >= 0 && !census.isDiscounted(fingerprint));
    }
}
