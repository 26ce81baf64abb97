package grader.grading.picture;

/** What a part of a picture says of itself. Colour is never the only sign: the line differs too. */
public enum Ink {
    PLAIN("#1f2937", "#ffffff", "stroke-width='1.3'"),
    WRONG("#b91c1c", "#fee2e2", "stroke-width='2.6'"),
    MISSING("#b91c1c", "#ffffff", "stroke-width='1.8' stroke-dasharray='4 3'"),
    FAINT("#6b7280", "#f3f4f6", "stroke-width='1' stroke-dasharray='2 2'");

    private final String colour;
    private final String fill;
    private final String line;

    Ink(String colour, String fill, String line) {
        this.colour = colour;
        this.fill = fill;
        this.line = line;
    }

    String colour() {
        return colour;
    }

    String fill() {
        return fill;
    }

    String stroke() {
        return "stroke='" + colour + "' " + line;
    }
}
