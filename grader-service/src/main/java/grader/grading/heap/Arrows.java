package grader.grading.heap;

import grader.grading.picture.Point;
import grader.grading.picture.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Routes pointers through the gaps between rows, so that none crosses a block. */
final class Arrows {
    private static final int HALF = Figure.HEIGHT / 2;
    private static final int SPACING = 8;

    /** Where arrows land on a block's first box, from its left, so that their heads stay apart. */
    private static final List<Integer> LANDINGS = List.of(15, 25, 5);

    private final Layout layout;
    private final Map<Integer, Integer> fromAbove = new HashMap<>();
    private final Map<Integer, Integer> fromBelow = new HashMap<>();
    private int detours;

    Arrows(Layout layout) {
        this.layout = layout;
    }

    Route route(int source, Point dot, int target) {
        int rowsDown = layout.rowOf(target) - layout.rowOf(source);
        if (rowsDown == 1) {
            Point end = landing(fromAbove, target).plus(0, -2);
            return Route.curve(dot, dot.plus(0, HALF + Layout.ROW_GAP / 2), end.plus(0, -Layout.ROW_GAP * 2 / 3), end);
        }
        if (rowsDown == 0) {
            Point end = landing(fromBelow, target).plus(0, Figure.HEIGHT + 2);
            int y = dot.y() + HALF + 20 + track();
            return Route.through(List.of(dot, new Point(dot.x(), y), new Point(end.x(), y), end));
        }
        return aroundTheRight(source, dot, target);
    }

    private Route aroundTheRight(int source, Point dot, int target) {
        int top = Math.min(layout.rowOf(source), layout.rowOf(target));
        int bottom = Math.max(layout.rowOf(source), layout.rowOf(target));
        int lane = layout.endOf(top, bottom) + 2 * SPACING + SPACING * detours;
        int track = track();
        Point end = landing(fromAbove, target).plus(0, -2);
        int below = dot.y() + HALF + 12 + track;
        int above = end.y() - 18 - track;
        return Route.through(List.of(
                dot,
                new Point(dot.x(), below),
                new Point(lane, below),
                new Point(lane, above),
                new Point(end.x(), above),
                end));
    }

    /** How far to keep this detour from the one before. */
    private int track() {
        return 6 * (detours++ % 3);
    }

    private Point landing(Map<Integer, Integer> landed, int target) {
        int earlier = landed.merge(target, 1, Integer::sum) - 1;
        return layout.cornerOf(target).plus(LANDINGS.get(earlier % LANDINGS.size()), 0);
    }
}
