package grader.grading.picture;

/** A place in a picture, in pixels from its top left corner. */
public record Point(int x, int y) {
    public Point plus(int right, int down) {
        return new Point(x + right, y + down);
    }
}
