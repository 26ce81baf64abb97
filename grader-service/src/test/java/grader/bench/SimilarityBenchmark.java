package grader.bench;

import grader.grading.Exercise;
import grader.similarity.Corpus;
import grader.similarity.Corpus.Half;
import grader.similarity.Corpus.Tally;
import grader.similarity.Disguise;
import grader.similarity.ForceAnswers;
import grader.similarity.Similarity;
import grader.similarity.Work;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Prints the figures of docs/similarity.md. With the argument {@code TUNING} it uses the other half of the data. */
public final class SimilarityBenchmark {
    private static final int WHOLE_HALF = 8;

    private SimilarityBenchmark() {}

    public static void main(String[] arguments) {
        Half half = arguments.length > 0 ? Half.valueOf(arguments[0]) : Half.REPORTED;
        time(1_000);
        time(10_000);
        System.out.println("Answers, class, recall under " + List.of(Disguise.values()) + ", precision, false flags");
        row(Corpus.FORCE, half, 3, 200);
        row(Corpus.FORCE, half, 30, 100);
        row(Corpus.FORCE, half, 300, 7);
        row(Corpus.FORCE, half, 3_000, 1);
        for (Corpus corpus : EnumSet.complementOf(EnumSet.of(Corpus.FORCE))) {
            row(corpus, half, 3, 50);
            row(corpus, half, WHOLE_HALF, 50);
        }
    }

    private static void time(int size) {
        Exercise force = Corpus.shipped("mips-force");
        Random random = new Random(size);
        List<Work> works = IntStream.range(0, size)
                .mapToObj(student -> new Work("s" + student, ForceAnswers.answer(random)))
                .toList();
        long start = System.nanoTime();
        int flagged = Similarity.among(force, works).size();
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "%,d independent answers: %.2f s, %d pairs flagged%n", size, seconds, flagged);
    }

    private static void row(Corpus corpus, Half half, int size, int classes) {
        System.out.printf(Locale.ROOT, "| %s | at most %,d |", corpus, size);
        Tally total = Tally.NONE;
        for (Disguise disguise : Disguise.values()) {
            Tally tally = corpus.measure(half, disguise, size, classes);
            System.out.printf(Locale.ROOT, " %.0f%% |", 100 * tally.recall());
            total = total.plus(tally);
        }
        System.out.printf(
                Locale.ROOT, " %.1f%% | %d of %,d |%n", 100 * total.precision(), total.accused(), total.independent());
    }
}
