package grader.grading.heap;

import grader.lang.program.Datum;
import grader.lang.program.Heap;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import java.util.List;

/** What is wrong with a name or a block. It never gives the right content away. */
record Flaw(Mistake mistake, Text message) {
    private static final Text COPIED = new Text(
            "{0} points to a copy, but the run made none: it shares a block that you have already drawn.",
            "{0} pointe vers une copie, mais l'exécution n'en fait pas : il y a partage d'un bloc déjà dessiné.");
    private static final Text SHARED = new Text(
            "{0} shares a block with another pointer, but the run made two separate blocks.",
            "{0} partage un bloc avec un autre pointeur, mais l'exécution crée deux blocs distincts.");
    private static final Text UNROLLED = new Text(
            "{0} should close a cycle, by pointing back to a block that you have already drawn.",
            "{0} devrait fermer un cycle, en pointant vers un bloc déjà dessiné.");
    private static final Text ELSEWHERE =
            new Text("{0} points to the wrong block.", "{0} pointe vers le mauvais bloc.");
    private static final Text CONTENT = new Text("{0} does not hold `{1}`.", "{0} ne contient pas `{1}`.");
    private static final Text NUMBER = new Text(
            "{0} holds the number `{1}` where a pointer belongs, and no block is drawn at that address.",
            "{0} contient le nombre `{1}` à la place d'un pointeur, et aucun bloc n'est dessiné à cette adresse.");
    private static final Text NO_POINTER =
            new Text("{0} holds `{1}` where a pointer belongs.", "{0} contient `{1}` à la place d'un pointeur.");
    private static final Text DANGLING =
            new Text("{0} points to `{1}`, which is not drawn.", "{0} pointe vers `{1}`, qui n'est pas dessiné.");
    private static final Text POINTER = new Text(
            "{0} holds a pointer where a plain value belongs.",
            "{0} contient un pointeur à la place d'une valeur simple.");

    /**
     * For a cell that does not agree with the key's.
     *
     * @param holder the key's block that has the cell, or {@link Pairing#NONE} for a name
     */
    static Flaw of(Text subject, Heap.Cell expected, Heap.Cell cell, int holder, Pairing pairing) {
        if (!(expected instanceof Heap.Pointer wanted)) {
            return cell instanceof Heap.Pointer
                    ? new Flaw(Mistake.ADDRESS_FOR_VALUE, POINTER.with(subject))
                    : new Flaw(Mistake.WRONG_CONTENT, CONTENT.with(subject, Excerpt.of(Contents.show(cell))));
        }
        boolean isDrawn = pairing.drawnOf(wanted.block()) != Pairing.NONE;
        boolean closesCycle = isDrawn && holder != Pairing.NONE && pairing.key().leads(wanted.block(), holder);
        if (cell instanceof Heap.Plain plain) {
            return closesCycle && Contents.isEllipsis(plain.content())
                    ? new Flaw(Mistake.UNROLLED, UNROLLED.with(subject))
                    : noPointer(subject, plain.content());
        }
        int target = ((Heap.Pointer) cell).block();
        boolean isNew = pairing.keyOf(target) == Pairing.NONE;
        if (isNew && closesCycle) {
            boolean repeats = repeats(target, wanted.block(), pairing) || repeats(target, holder, pairing);
            return new Flaw(repeats ? Mistake.UNROLLED : Mistake.WRONG_POINTER, UNROLLED.with(subject));
        }
        if (isNew && isDrawn && pairing.key().isShared(wanted.block()) && repeats(target, wanted.block(), pairing)) {
            return new Flaw(Mistake.COPIED, COPIED.with(subject));
        }
        if (!isNew && !isDrawn && pairing.drawn().isShared(target)) {
            return new Flaw(Mistake.SHARED, SHARED.with(subject));
        }
        return new Flaw(Mistake.WRONG_POINTER, ELSEWHERE.with(subject));
    }

    /** Whether a block has the size of the one that stands for a key's block, and starts with the same sort of cell. */
    private static boolean repeats(int block, int keyBlock, Pairing pairing) {
        List<Heap.Cell> cells = pairing.drawn().cells(block);
        List<Heap.Cell> original = pairing.drawn().cells(pairing.drawnOf(keyBlock));
        return cells.size() == original.size()
                && (cells.isEmpty()
                        || cells.get(0).getClass() == original.get(0).getClass());
    }

    private static Flaw noPointer(Text subject, Datum content) {
        String shown = Excerpt.of(content.show());
        if (content instanceof Datum.Int) {
            return new Flaw(Mistake.NUMBER_FOR_ADDRESS, NUMBER.with(subject, shown));
        }
        return content instanceof Datum.Word && shown.matches("[@\\p{L}][\\p{L}\\d_'+]*+")
                ? new Flaw(Mistake.MISSING_BLOCK, DANGLING.with(subject, shown))
                : new Flaw(Mistake.WRONG_CONTENT, NO_POINTER.with(subject, shown));
    }
}
