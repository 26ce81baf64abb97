package grader.report;

import static j2html.TagCreator.tag;

import j2html.tags.DomContent;
import java.util.List;

/** The SVG of charts. Colours come from the style sheet. */
final class Shapes {
    private Shapes() {}

    static DomContent chart(int width, int height, String description, String style, List<DomContent> shapes) {
        return tag("svg")
                .attr("viewBox", "0 0 " + width + " " + height)
                .attr("role", "img")
                .attr("aria-label", description)
                .withClass(style)
                .with(shapes);
    }

    static DomContent box(int x, int y, int width, int height, String style) {
        return tag("rect")
                .attr("x", x)
                .attr("y", y)
                .attr("width", width)
                .attr("height", height)
                .withClass(style);
    }

    /** Centred on its point. */
    static DomContent label(int x, int y, String text) {
        return tag("text").attr("x", x).attr("y", y).withText(text);
    }
}
