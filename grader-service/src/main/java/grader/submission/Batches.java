package grader.submission;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts a list into parts that are short enough for one query. */
public final class Batches {
    private static final int SIZE = 500;

    private Batches() {}

    public static <T> List<List<T>> of(List<T> items) {
        return IntStream.iterate(0, start -> start < items.size(), start -> start + SIZE)
                .mapToObj(start -> items.subList(start, Math.min(items.size(), start + SIZE)))
                .toList();
    }
}
