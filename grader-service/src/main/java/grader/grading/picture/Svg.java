package grader.grading.picture;

import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Set;

/**
 * A picture that grows to hold what is drawn. It has its own background, so it reads the same on light and dark pages,
 * and holds no style sheet, script or link. Any text may be written in it.
 */
public final class Svg {
    private static final int MARGIN = 14;
    private static final int FONT_SIZE = 14;
    private static final double CHARACTER_WIDTH = 8.5;

    private final StringBuilder body = new StringBuilder();
    private final Set<Ink> arrowheads = EnumSet.noneOf(Ink.class);
    private final IntSummaryStatistics xs = new IntSummaryStatistics();
    private final IntSummaryStatistics ys = new IntSummaryStatistics();

    public Svg() {
        include(new Point(0, 0));
    }

    public static int widthOf(String text) {
        return (int) Math.ceil(CHARACTER_WIDTH * text.codePointCount(0, text.length()));
    }

    /** The text, cut to so many characters. */
    public static String shortened(String text, int most) {
        boolean fits = text.codePointCount(0, text.length()) <= most;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    public void box(Point corner, int width, int height, Ink ink) {
        include(corner);
        include(corner.plus(width, height));
        add(
                "<rect x='%d' y='%d' width='%d' height='%d' fill='%s' %s/>",
                corner.x(), corner.y(), width, height, ink.fill(), ink.stroke());
    }

    public void text(Point centre, String text, Ink ink) {
        include(centre.plus(-widthOf(text) / 2, -FONT_SIZE / 2));
        include(centre.plus(widthOf(text) / 2, FONT_SIZE / 2));
        int baseline = centre.y() + FONT_SIZE / 3 + 1;
        add("<text x='%d' y='%d' fill='%s'>%s</text>", centre.x(), baseline, ink.colour(), escaped(text));
    }

    public void line(Point from, Point to, Ink ink) {
        include(from);
        include(to);
        add("<path d='M%d %dL%d %d' %s/>", from.x(), from.y(), to.x(), to.y(), ink.stroke());
    }

    public void dot(Point centre, Ink ink) {
        include(centre);
        add("<circle cx='%d' cy='%d' r='3.5' fill='%s'/>", centre.x(), centre.y(), ink.colour());
    }

    public void arrow(Route route, Ink ink) {
        route.points().forEach(this::include);
        arrowheads.add(ink);
        add("<path d='%s' fill='none' %s marker-end='url(#%s)'/>", route.path(), ink.stroke(), ink.name());
    }

    /** The whole document. */
    public String write() {
        int left = xs.getMin() - MARGIN;
        int top = ys.getMin() - MARGIN;
        int width = xs.getMax() + MARGIN - left;
        int height = ys.getMax() + MARGIN - top;
        Svg head = new Svg();
        head.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='%d %d %d %d'"
                        + " font-family='ui-monospace, Menlo, Consolas, monospace' font-size='%d' text-anchor='middle'>",
                width, height, left, top, width, height, FONT_SIZE);
        for (Ink ink : arrowheads) {
            head.add(
                    "<marker id='%s' markerUnits='userSpaceOnUse' markerWidth='10' markerHeight='10' refX='8' refY='5'"
                            + " orient='auto'><path d='M0 0L10 5L0 10z' fill='%s'/></marker>",
                    ink.name(), ink.colour());
        }
        head.add("<rect x='%d' y='%d' width='%d' height='%d' rx='6' fill='#ffffff'/>", left, top, width, height);
        return head.body.append(body).append("</svg>\n").toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not on the class path
    private void add(String element, Object... values) {
        body.append(String.format(Locale.ROOT, element, values)).append('\n');
    }

    private void include(Point point) {
        xs.accept(point.x());
        ys.accept(point.y());
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(character -> escaped.append(escaped(character)));
        return escaped.toString();
    }

    private static String escaped(int character) {
        return switch (character) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            default -> isLegalInXml(character) ? Character.toString(character) : "\uFFFD";
        };
    }

    private static boolean isLegalInXml(int character) {
        int type = Character.getType(character);
        return type != Character.CONTROL && type != Character.SURROGATE && type != Character.UNASSIGNED;
    }
}
