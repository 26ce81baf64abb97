package grader.lang.source;

/** A place in a text. Lines and columns count from 1, and a column counts code points. */
public record Position(int line, int column) {
    public static final Position START = new Position(1, 1);
}
