package grader.grading.heap;

import grader.grading.picture.Point;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Puts the names in the top row, and each block in the row below the first figure that points to it. */
final class Layout {
    static final int ROW_GAP = 52;

    private static final int FIGURE_GAP = 26;

    private final List<Figure> figures;
    private final Map<Integer, Point> corners = new HashMap<>();
    private final Map<Integer, Integer> rowEnds = new HashMap<>();
    private final Deque<Integer> pending = new ArrayDeque<>();

    /** The figures from {@code firstName} on are names. */
    Layout(List<Figure> figures, int firstName) {
        this.figures = figures;
        for (int name = firstName; name < figures.size(); name++) {
            place(name, 0, 0);
        }
        placeTargets();
        for (int unreached = 0; unreached < firstName; unreached++) {
            place(unreached, 1, 0);
            placeTargets();
        }
    }

    /** The top left corner of its first box. */
    Point cornerOf(int figure) {
        return Objects.requireNonNull(corners.get(figure));
    }

    int rowOf(int figure) {
        return cornerOf(figure).y() / (Figure.HEIGHT + ROW_GAP);
    }

    /** The right edge of the widest of these rows. */
    int endOf(int firstRow, int lastRow) {
        return IntStream.rangeClosed(firstRow, lastRow)
                .map(row -> rowEnds.getOrDefault(row, 0))
                .max()
                .orElse(0);
    }

    private void placeTargets() {
        while (!pending.isEmpty()) {
            int source = pending.remove();
            Figure figure = figures.get(source);
            for (int box = 0; box < figure.boxes().size(); box++) {
                int below = cornerOf(source).x() + figure.offsetOf(box);
                figure.boxes().get(box).target().ifPresent(target -> place(target, rowOf(source) + 1, below));
            }
        }
    }

    private void place(int index, int row, int wantedX) {
        if (!corners.containsKey(index)) {
            Figure figure = figures.get(index);
            int free = rowEnds.getOrDefault(row, -FIGURE_GAP) + FIGURE_GAP;
            int x = Math.max(wantedX, free + figure.labelWidth());
            corners.put(index, new Point(x, row * (Figure.HEIGHT + ROW_GAP)));
            rowEnds.put(row, x + figure.width());
            pending.add(index);
        }
    }
}
