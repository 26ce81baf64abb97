package grader.grading.heap;

import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import grader.lang.program.Heap;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The marks of a drawing under one pairing: one for each name, each block of the key, and each block too many. */
final class Assessment {
    /** Sharing is what the exercise is about, so a pointer to a shared block weighs more than another cell. */
    private static final int SHARED_WEIGHT = 3;

    private static final int MOST_FLAWS_TOLD = 3;
    private static final Text NAME = new Text("name `{0}`", "nom `{0}`");
    private static final Text BLOCK = new Text("block `{0}`", "bloc `{0}`");
    private static final Text UNNAMED = new Text("block", "bloc");
    private static final Text CELL = new Text("Cell {0} of {1}", "La case {0} sur {1}");
    private static final Text ONLY_CELL = new Text("Its cell", "Sa case");
    private static final Text RIGHT = new Text("Right.", "Correct.");
    private static final Text NO_NAME = new Text("`{0}` is not in the drawing.", "`{0}` n'est pas dans le dessin.");
    private static final Text NO_BLOCK = new Text("A block is missing.", "Il manque un bloc.");
    private static final Text NO_HEADER = new Text(
            "Its first cell, the length or the tag, is left out.",
            "Il manque sa première case, la longueur ou l'étiquette.");
    private static final Text TOO_SHORT = new Text("It has too few cells.", "Il a trop peu de cases.");
    private static final Text TOO_LONG = new Text("It has too many cells.", "Il a trop de cases.");
    private static final Text EXTRA = new Text("The memory has no such block here.", "La mémoire n'a pas ce bloc ici.");
    private static final Text UNREACHED =
            new Text("None of the names asked for leads to it.", "Aucun des noms demandés n'y mène.");
    private static final Text UNFOUNDED = new Text(
            "What it points to is wrong, or lacks another pointer that should share it.",
            "Le bloc pointé est faux, ou un autre pointeur devrait le partager.");

    private final Drawing drawing;
    private final Pairing pairing;
    private final Graph key;
    private final Graph drawn;
    private final Highlights highlights;
    private final List<Integer> extras;
    private final boolean hasRightContent;
    private final List<Mark> marks = new ArrayList<>();

    Assessment(Drawing drawing, Pairing pairing) {
        this.drawing = drawing;
        this.pairing = pairing;
        this.key = pairing.key();
        this.drawn = pairing.drawn();
        this.highlights = new Highlights(Garbage.excused(pairing));
        this.extras = IntStream.range(0, drawn.size())
                .filter(block -> pairing.keyOf(block) == Pairing.NONE
                        && !highlights.faded().contains(block))
                .boxed()
                .toList();
        this.hasRightContent = key.live().stream().anyMatch(this::holdsRightContent);
        key.roots().forEach(root -> marks.add(markName(root)));
        key.live().forEach(block -> marks.add(markBlock(block)));
        extras.forEach(block -> marks.add(markExtra(block)));
    }

    Drawing drawing() {
        return drawing;
    }

    Highlights highlights() {
        return highlights;
    }

    List<Mark> marks() {
        return marks;
    }

    double share() {
        return (double) marks.stream().mapToInt(Mark::earned).sum()
                / marks.stream().mapToInt(Mark::weight).sum();
    }

    int keySize() {
        return key.liveCells();
    }

    boolean isPerfect() {
        return marks.stream().allMatch(mark -> mark.verdict() == Verdict.RIGHT);
    }

    private Mark markName(Heap.Root root) {
        Text name = NAME.with(root.name());
        int weight = weightOf(root.value());
        Optional<Heap.Cell> value = drawn.valueOf(root.name());
        if (value.isEmpty()) {
            highlights.names().add(root.name());
            return Mark.wrong(name, weight, Mistake.MISSING_NAME, NO_NAME.with(root.name()));
        }
        int line = Objects.requireNonNull(drawing.nameLines().get(root.name()));
        if (pairing.agree(root.value(), value.get())) {
            return mark(name, creditFor(root.value()), weight, List.of()).atLine(line);
        }
        highlights.names().add(root.name());
        Flaw flaw = Flaw.of(Text.of("`" + root.name() + "`"), root.value(), value.get(), Pairing.NONE, pairing);
        return mark(name, 0, weight, List.of(flaw)).atLine(line);
    }

    private Mark markBlock(int block) {
        List<Heap.Cell> expected = key.cells(block);
        int weight = expected.stream().mapToInt(this::weightOf).sum();
        int partner = pairing.drawnOf(block);
        if (partner == Pairing.NONE) {
            return Mark.wrong(UNNAMED, weight, Mistake.MISSING_BLOCK, NO_BLOCK);
        }
        List<Heap.Cell> cells = drawn.cells(partner);
        Alignment alignment = pairing.align(block);
        List<Flaw> flaws = new ArrayList<>(sizeFlaw(partner, alignment).stream().toList());
        int earned = 0;
        for (int i = 0; i < expected.size(); i++) {
            int index = alignment.drawnIndex(i).orElse(Pairing.NONE);
            if (index != Pairing.NONE && pairing.agree(expected.get(i), cells.get(index))) {
                earned += creditFor(expected.get(i));
            } else if (index != Pairing.NONE) {
                highlights.cells().add(new Highlights.Spot(partner, index));
                Text subject = cells.size() == 1 ? ONLY_CELL : CELL.with(index + 1, cells.size());
                flaws.add(Flaw.of(subject, expected.get(i), cells.get(index), block, pairing));
            }
        }
        if (isGuess(partner, alignment)) {
            flaws.add(new Flaw(Mistake.EXTRA_BLOCK, UNREACHED));
            earned = 0;
        }
        return at(partner, mark(nameOf(partner), earned, weight + alignment.surplus(), flaws));
    }

    private Optional<Flaw> sizeFlaw(int block, Alignment alignment) {
        if (alignment.drawnSize() < alignment.expectedSize()) {
            highlights.gaps().add(new Highlights.Spot(block, alignment.gap()));
            return Optional.of(
                    alignment.lacksHeader()
                            ? new Flaw(Mistake.HEADER_MISSING, NO_HEADER)
                            : new Flaw(Mistake.WRONG_SIZE, TOO_SHORT));
        }
        highlight(block, alignment.gap(), alignment.surplus());
        return alignment.surplus() > 0 ? Optional.of(new Flaw(Mistake.WRONG_SIZE, TOO_LONG)) : Optional.empty();
    }

    private Mark markExtra(int block) {
        int size = Math.max(1, drawn.cells(block).size());
        highlight(block, 0, size);
        Text message = drawn.live().contains(block) ? EXTRA : UNREACHED;
        return at(block, Mark.wrong(nameOf(block), size, Mistake.EXTRA_BLOCK, message));
    }

    /** A block that lost its pointer still earns, but not by one lucky cell, nor as the best of several. */
    private boolean isGuess(int block, Alignment alignment) {
        boolean lucky = alignment.agreeing() < 2 && alignment.drawnSize() != alignment.expectedSize();
        return !drawn.live().contains(block) && (lucky || !drawn.live().containsAll(extras));
    }

    /** Arrows to made-up blocks cost no thought, so they earn nothing. */
    private int creditFor(Heap.Cell expected) {
        if (!(expected instanceof Heap.Pointer pointer)) {
            return 1;
        }
        boolean sized = key.cells(pointer.block()).size()
                == drawn.cells(pairing.drawnOf(pointer.block())).size();
        boolean resembles = sized || pairing.align(pointer.block()).agreeing() > 0;
        if (!resembles || (!hasRightContent && hasContent())) {
            return 0;
        }
        return key.isShared(pointer.block()) && pairing.rightPointersTo(pointer.block()) > 1 ? SHARED_WEIGHT : 1;
    }

    private boolean hasContent() {
        return key.live().stream()
                .flatMap(block -> key.cells(block).stream())
                .anyMatch(cell -> !(cell instanceof Heap.Pointer));
    }

    private boolean holdsRightContent(int block) {
        int partner = pairing.drawnOf(block);
        return partner != Pairing.NONE
                && Alignment.best(key.cells(block), drawn.cells(partner), Contents::agree)
                                .agreeing()
                        > 0;
    }

    private int weightOf(Heap.Cell expected) {
        return expected instanceof Heap.Pointer pointer && key.isShared(pointer.block()) ? SHARED_WEIGHT : 1;
    }

    private void highlight(int block, int from, int count) {
        IntStream.range(from, from + count).forEach(index -> highlights.cells().add(new Highlights.Spot(block, index)));
    }

    private Text nameOf(int block) {
        String label = drawing.origins().get(block).label();
        return label.isEmpty() ? UNNAMED : BLOCK.with(Excerpt.of(label));
    }

    private Mark at(int block, Mark mark) {
        return mark.atLine(drawing.origins().get(block).line());
    }

    private static Mark mark(Text name, int earned, int weight, List<Flaw> flaws) {
        if (flaws.isEmpty()) {
            // The mistake is named where it is made.
            Verdict verdict = earned > 0 ? Verdict.PARTIAL : Verdict.WRONG;
            return earned == weight
                    ? Mark.right(name, weight, RIGHT)
                    : new Mark(name, verdict, earned, weight, null, null, null, UNFOUNDED);
        }
        Text told = Text.join(
                " ", flaws.stream().limit(MOST_FLAWS_TOLD).map(Flaw::message).toList());
        return Mark.mistaken(name, earned, weight, flaws.get(0).mistake(), told);
    }
}
