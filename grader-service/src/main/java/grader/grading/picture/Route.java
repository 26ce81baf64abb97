package grader.grading.picture;

import java.util.ArrayList;
import java.util.List;

/** The way that a line takes. */
public final class Route {
    private static final int CORNER = 7;

    private final StringBuilder path = new StringBuilder();
    private final List<Point> points = new ArrayList<>();

    private Route(Point start) {
        add('M', start);
    }

    /** A curve that leaves towards {@code first} and arrives from {@code second}. */
    public static Route curve(Point start, Point first, Point second, Point end) {
        Route route = new Route(start);
        route.add('C', first, second, end);
        return route;
    }

    /** Horizontal and vertical stretches through two points or more, with rounded corners. */
    public static Route through(List<Point> stops) {
        Route route = new Route(stops.get(0));
        for (int i = 1; i < stops.size() - 1; i++) {
            Point corner = stops.get(i);
            route.add('L', towards(corner, stops.get(i - 1)));
            route.add('Q', corner, towards(corner, stops.get(i + 1)));
        }
        route.add('L', stops.get(stops.size() - 1));
        return route;
    }

    String path() {
        return path.toString();
    }

    /** The line stays within their bounds. */
    List<Point> points() {
        return points;
    }

    private static Point towards(Point corner, Point next) {
        return corner.plus(shortened(next.x() - corner.x()), shortened(next.y() - corner.y()));
    }

    private static int shortened(int distance) {
        return Math.max(-CORNER, Math.min(CORNER, distance / 2));
    }

    private void add(char command, Point... through) {
        path.append(command);
        for (Point point : through) {
            path.append(point.x()).append(' ').append(point.y()).append(' ');
            points.add(point);
        }
    }
}
