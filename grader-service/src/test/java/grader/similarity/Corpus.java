package grader.similarity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import grader.exercise.ExerciseShelf;
import grader.grading.Exercise;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Independent answers to one question, and classes made of them with copies planted. */
public enum Corpus {
    FORCE(Treatment.MIPS, "mips-force"),
    MIPS(Treatment.MIPS, ""),
    APS(Treatment.CODE, "aps-sort"),
    OCAML(Treatment.OCAML, ""),
    ENGLISH(Treatment.PROSE, "lazy-effects"),
    FRENCH(Treatment.PROSE, "lazy-effects");

    /** The thresholds were chosen on one half of the answers and seeds, and the figures are from the other. */
    public enum Half {
        TUNING,
        REPORTED
    }

    /** How many copies were planted and found, and how many pairs were independent and flagged all the same. */
    public record Tally(int planted, int found, long independent, int accused) {
        public static final Tally NONE = new Tally(0, 0, 0, 0);

        public Tally plus(Tally other) {
            return new Tally(
                    planted + other.planted,
                    found + other.found,
                    independent + other.independent,
                    accused + other.accused);
        }

        public double recall() {
            return (double) found / planted;
        }

        public double precision() {
            return (double) found / (found + accused);
        }
    }

    private static final int STUDENTS_PER_COPY = 20;

    private final Treatment treatment;
    private final String exercise;

    Corpus(Treatment treatment, String exercise) {
        this.treatment = treatment;
        this.exercise = exercise;
    }

    public static Exercise shipped(String id) {
        return Exercise.load(ExerciseShelf.shipped().find(id).orElseThrow());
    }

    /** Tries classes of up to {@code size} students, of whom one in twenty, and at least one, has copied. */
    public Tally measure(Half half, Disguise disguise, int size, int classes) {
        Random random = new Random((half + " " + this + " " + disguise + " " + size).hashCode());
        List<String> given = exercise.isEmpty() ? List.of() : Similarity.given(shipped(exercise));
        int copies = Math.max(1, size / STUDENTS_PER_COPY);
        Tally tally = Tally.NONE;
        for (int round = 0; round < classes; round++) {
            List<String> texts = independent(half, size - copies, random);
            List<Work> works = new ArrayList<>();
            for (int at = 0; at < texts.size(); at++) {
                works.add(new Work(at + " wrote", texts.get(at)));
                if (at < copies) {
                    works.add(new Work(at + " copied", disguise.copy(texts.get(at), treatment, random)));
                }
            }
            List<SimilarPair> pairs = Similarity.among(treatment, given, works);
            int found = (int) pairs.stream()
                    .filter(pair -> source(pair.first()).equals(source(pair.second())))
                    .count();
            long independent = (works.size() * (works.size() - 1L) / 2) - copies;
            tally = tally.plus(new Tally(copies, found, independent, pairs.size() - found));
        }
        return tally;
    }

    /** There are fewer than {@code count} when the written answers run out. */
    List<String> independent(Half half, int count, Random random) {
        if (this == FORCE) {
            return Stream.generate(() -> ForceAnswers.answer(random))
                    .limit(count)
                    .toList();
        }
        String[] all = written().split("\n===\n", -1);
        List<String> texts = new ArrayList<>();
        for (int at = half == Half.TUNING ? 1 : 2; at < all.length; at += 2) {
            texts.add(this == MIPS ? all[at].replace(" | ", "\n") : all[at]);
        }
        Collections.shuffle(texts, random);
        return texts.subList(0, Math.min(count, texts.size()));
    }

    private static String source(Work work) {
        return work.author().substring(0, work.author().indexOf(' '));
    }

    private String written() {
        try (InputStream in =
                Corpus.class.getResourceAsStream("/similarity/" + name().toLowerCase(Locale.ROOT) + ".txt")) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
