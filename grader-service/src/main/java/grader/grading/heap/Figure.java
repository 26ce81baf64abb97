package grader.grading.heap;

import grader.grading.picture.Ink;
import grader.grading.picture.Svg;
import java.util.List;
import java.util.OptionalInt;

/** A name or a block in the picture: a label, then a row of boxes. */
record Figure(String label, Ink ink, List<Box> boxes) {
    static final int HEIGHT = 28;

    private static final int NARROWEST = 30;
    private static final int PADDING = 12;

    /** @param target the index of the figure that it points to */
    record Box(String text, OptionalInt target, Ink ink) {
        int width() {
            return Math.max(NARROWEST, Svg.widthOf(text) + PADDING);
        }
    }

    int labelWidth() {
        return label.isEmpty() ? 0 : Svg.widthOf(label) + PADDING;
    }

    /** From the left of the first box to the left of that one. */
    int offsetOf(int box) {
        return boxes.stream().limit(box).mapToInt(Box::width).sum();
    }

    int middleOf(int box) {
        return offsetOf(box) + boxes.get(box).width() / 2;
    }

    int width() {
        return offsetOf(boxes.size());
    }
}
