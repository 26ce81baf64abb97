package grader.grading.derivation;

import grader.grading.picture.Ink;
import grader.grading.picture.Point;
import grader.grading.picture.Svg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Draws a derivation with bars. A subtree that would make it too wide gets a name, and is drawn further down. */
final class TreePicture {
    private static final int WIDEST = 1000;
    private static final int LONGEST_TEXT = 96;
    private static final int ROW = 34;
    private static final int BOX = 22;
    private static final int GAP = 26;
    private static final int PADDING = 5;

    /** A node as it is drawn. One with no label is only a reference, and has no bar. */
    private record Figure(String text, String label, Ink ink, List<Figure> premises, int width, int height) {
        static Figure of(String text, String label, Ink ink, List<Figure> premises) {
            int width = Math.max(Svg.widthOf(text) + 2 * PADDING, widthOf(premises)) + PADDING + Svg.widthOf(label);
            int height = 1 + premises.stream().mapToInt(Figure::height).max().orElse(0);
            return new Figure(text, label, ink, List.copyOf(premises), width, height);
        }

        static int widthOf(List<Figure> row) {
            return row.stream().mapToInt(figure -> figure.width() + GAP).sum() - (row.isEmpty() ? 0 : GAP);
        }
    }

    private final Svg svg = new Svg();
    private final Forms forms;
    private final Addresses addresses;
    private final List<Figure> apart = new ArrayList<>();

    private TreePicture(Forms forms, Addresses addresses) {
        this.addresses = addresses;
        this.forms = forms;
    }

    static String of(Place root, Forms forms, Addresses addresses) {
        return new TreePicture(forms, addresses).draw(root);
    }

    private String draw(Place root) {
        Figure main = figure(root);
        int bottom = main.height() * ROW;
        draw(main, 0, bottom);
        for (int number = 1; number <= apart.size(); number++) {
            Figure part = apart.get(number - 1);
            String title = name(number) + " =";
            bottom += (part.height() + 1) * ROW;
            svg.text(new Point(Svg.widthOf(title) / 2, bottom), title, Ink.PLAIN);
            draw(part, Svg.widthOf(title) + GAP, bottom);
        }
        return svg.write();
    }

    private Figure figure(Place place) {
        // What a missing node rests on is drawn only if the student wrote some of it.
        boolean bare = place.all().stream().allMatch(each -> each.line().isEmpty());
        List<Figure> premises = new ArrayList<>();
        if (!bare) {
            place.premises().forEach(premise -> premises.add(figure(premise)));
        }
        String text = Svg.shortened(
                place.line().map(Line::text).orElseGet(() -> addresses.named(Flaw.question(place.needed(), forms))),
                LONGEST_TEXT);
        String label = place.line()
                .map(line -> (place.rule() + " (" + line.number() + ")"
                                + (place.flaw().isPresent() ? " ✗" : ""))
                        .strip())
                .orElse("?");
        while (Figure.widthOf(premises) + Svg.widthOf(label) > WIDEST) {
            Figure widest = Collections.max(premises, Comparator.comparingInt(Figure::width));
            if (widest.label().isEmpty()) {
                break;
            }
            apart.add(widest);
            premises.set(premises.indexOf(widest), Figure.of(name(apart.size()), "", Ink.PLAIN, List.of()));
        }
        return Figure.of(text, label, inkOf(place), premises);
    }

    private static Ink inkOf(Place place) {
        if (place.line().isEmpty()) {
            return Ink.MISSING;
        }
        return place.flaw().isPresent() ? Ink.WRONG : Ink.PLAIN;
    }

    private static String name(int number) {
        return "D" + number;
    }

    private void draw(Figure figure, int left, int middle) {
        int bar = figure.width() - PADDING - Svg.widthOf(figure.label());
        Point centre = new Point(left + bar / 2, middle);
        if (figure.ink() != Ink.PLAIN) {
            int width = Svg.widthOf(figure.text()) + 2 * PADDING;
            svg.box(centre.plus(-width / 2, -BOX / 2), width, BOX, figure.ink());
        }
        svg.text(centre, figure.text(), figure.ink());
        if (!figure.label().isEmpty()) {
            Point start = new Point(left, middle - ROW / 2);
            svg.line(start, start.plus(bar, 0), figure.ink());
            Ink ink = figure.ink() == Ink.PLAIN ? Ink.FAINT : figure.ink();
            svg.text(start.plus(bar + PADDING + Svg.widthOf(figure.label()) / 2, 0), figure.label(), ink);
        }
        int next = left + (bar - Figure.widthOf(figure.premises())) / 2;
        for (Figure premise : figure.premises()) {
            draw(premise, next, middle - ROW);
            next += premise.width() + GAP;
        }
    }
}
