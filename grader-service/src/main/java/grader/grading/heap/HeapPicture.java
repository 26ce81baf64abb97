package grader.grading.heap;

import grader.grading.picture.Ink;
import grader.grading.picture.Point;
import grader.grading.picture.Svg;
import grader.lang.program.Heap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Draws the student's heap, with what is wrong in red. */
final class HeapPicture {
    private static final int MOST_BOXES = 200;
    private static final int LONGEST_TEXT = 14;
    private static final Figure.Box GAP = new Figure.Box("", OptionalInt.empty(), Ink.MISSING);

    private HeapPicture() {}

    /** Nothing for a heap that is too large to be read in a picture. */
    static Optional<String> of(Drawing drawing, Highlights highlights) {
        Graph graph = drawing.graph();
        List<Figure> figures = new ArrayList<>();
        for (int block = 0; block < graph.size(); block++) {
            figures.add(block(drawing, block, highlights));
        }
        for (Heap.Root root : graph.roots()) {
            Ink ink = highlights.names().contains(root.name()) ? Ink.WRONG : Ink.PLAIN;
            figures.add(new Figure(shortened(root.name()), ink, List.of(box(root.value(), ink))));
        }
        highlights.names().stream()
                .filter(name -> graph.valueOf(name).isEmpty())
                .forEach(name -> figures.add(new Figure(shortened(name), Ink.WRONG, List.of(GAP))));
        int boxes = figures.stream().mapToInt(figure -> figure.boxes().size()).sum();
        return boxes > MOST_BOXES ? Optional.empty() : Optional.of(draw(figures, new Layout(figures, graph.size())));
    }

    private static Figure block(Drawing drawing, int block, Highlights highlights) {
        List<Heap.Cell> cells = drawing.graph().cells(block);
        Ink usual = highlights.faded().contains(block) ? Ink.FAINT : Ink.PLAIN;
        List<Figure.Box> boxes = new ArrayList<>();
        for (int index = 0; index <= cells.size(); index++) {
            Highlights.Spot spot = new Highlights.Spot(block, index);
            if (highlights.gaps().contains(spot) || cells.isEmpty()) {
                boxes.add(GAP);
            }
            if (index < cells.size()) {
                boxes.add(box(cells.get(index), highlights.cells().contains(spot) ? Ink.WRONG : usual));
            }
        }
        return new Figure(shortened(drawing.origins().get(block).label()), Ink.FAINT, boxes);
    }

    private static Figure.Box box(Heap.Cell cell, Ink ink) {
        return cell instanceof Heap.Pointer pointer
                ? new Figure.Box("", OptionalInt.of(pointer.block()), ink)
                : new Figure.Box(shortened(Contents.show(cell)), OptionalInt.empty(), ink);
    }

    private static String draw(List<Figure> figures, Layout layout) {
        Svg svg = new Svg();
        for (int index = 0; index < figures.size(); index++) {
            drawBoxes(svg, figures.get(index), layout.cornerOf(index));
        }
        Arrows arrows = new Arrows(layout);
        for (int index = figures.size() - 1; index >= 0; index--) {
            Figure figure = figures.get(index);
            for (int i = 0; i < figure.boxes().size(); i++) {
                Figure.Box box = figure.boxes().get(i);
                Point middle = layout.cornerOf(index).plus(figure.middleOf(i), Figure.HEIGHT / 2);
                if (box.target().isPresent()) {
                    svg.dot(middle, box.ink());
                    svg.arrow(arrows.route(index, middle, box.target().getAsInt()), box.ink());
                } else {
                    svg.text(middle, box.text(), box.ink());
                }
            }
        }
        return svg.write();
    }

    /** Marked boxes come last, so that their neighbours do not cover their edges. */
    private static void drawBoxes(Svg svg, Figure figure, Point corner) {
        svg.text(corner.plus(-figure.labelWidth() / 2, Figure.HEIGHT / 2), figure.label(), figure.ink());
        IntStream.range(0, figure.boxes().size())
                .boxed()
                .sorted(Comparator.comparing(i -> figure.boxes().get(i).ink()))
                .forEach(i -> {
                    Figure.Box box = figure.boxes().get(i);
                    svg.box(corner.plus(figure.offsetOf(i), 0), box.width(), Figure.HEIGHT, box.ink());
                });
    }

    private static String shortened(String text) {
        return Svg.shortened(text, LONGEST_TEXT);
    }
}
