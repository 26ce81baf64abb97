package grader.grading.heap;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.Verdict;
import grader.lang.program.Heap;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Marks a drawing against the nearest of the heaps that count as right. */
final class HeapQuestion implements Question {
    private static final Text INSTRUCTIONS = new Text("""
            Draw the memory at the end of the run: the value of {0}, and every block that is reached from there. \
            Write one name or block a line, with addresses of your choice. For example:

            ```
            u -> b1
            b1: [2 | b2 | b2]
            b2: [2 | 7 | ?]
            ```

            Two pointers to one block use the same address. `?` is a cell that was never written. \
            `r1 = 7` is a block of one cell. Write `@10` for a numeric address.""", """
            Dessinez la mémoire à la fin de l'exécution : la valeur de {0}, et tous les blocs accessibles de là. \
            Écrivez un nom ou un bloc par ligne, avec les adresses de votre choix. Par exemple :

            ```
            u -> b1
            b1: [2 | b2 | b2]
            b2: [2 | 7 | ?]
            ```

            Deux pointeurs vers un même bloc ont la même adresse. `?` est une case jamais écrite. \
            `r1 = 7` est un bloc d'une case. Écrivez `@10` pour une adresse numérique.""");
    private static final Text ENTRY = new Text("entry", "entrée");
    private static final Text DRAWING = new Text("drawing", "dessin");
    private static final Text SAME =
            new Text("Your drawing is the memory of the run.", "Votre dessin est la mémoire de l'exécution.");
    private static final Text DIFFERS = new Text(
            "Your drawing differs from the memory of the run.", "Votre dessin diffère de la mémoire de l'exécution.");
    private static final Text NUMERALS =
            new Text("These numbers were read as addresses: {0}.", "Ces nombres ont été lus comme des adresses : {0}.");
    private static final Text NUMERAL = new Text("`{0}` (line {1})", "`{0}` (ligne {1})");

    /** The search for a pairing is the costly part, so only the keys that start nearest get it. */
    private static final int MOST_KEYS_SEARCHED = 6;

    /** Of two keys that give the same score, the smaller gives the plainer feedback. */
    private static final Comparator<Assessment> NEAREST_FIRST =
            Comparator.comparingDouble(Assessment::share).reversed().thenComparingInt(Assessment::keySize);

    private record Attempt(Drawing drawing, Graph key, Assessment first) {}

    private final List<Graph> keys;
    private final List<String> names;

    /** @param keys heaps with the same names, the usual one first */
    HeapQuestion(List<Graph> keys) {
        this.keys = keys;
        this.names = keys.get(0).roots().stream().map(Heap.Root::name).toList();
    }

    @Override
    public List<Mark> mark(String answer) {
        Sheet sheet = SheetReader.read(answer, Set.copyOf(names));
        Assembly.checkSize(sheet);
        Assessment nearest = nearest(new Places(sheet, names));
        List<Mark> marks = new ArrayList<>(nearest.marks());
        sheet.faults().forEach(fault -> marks.add(Mark.unreadable(ENTRY, 1, fault)));
        marks.sort(Comparator.comparing(Mark::line, Comparator.nullsLast(Comparator.naturalOrder())));
        marks.add(summary(nearest));
        return marks;
    }

    @Override
    public Text instructions() {
        return INSTRUCTIONS.with(names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", ")));
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(HeapWriter.write(keys.get(0)));
    }

    @Override
    public int difficulty() {
        return keys.get(0).liveCells();
    }

    private Assessment nearest(Places places) {
        boolean hasVariables = keys.get(0).roots().stream().anyMatch(Heap.Root::variable);
        List<Attempt> attempts = new ArrayList<>();
        for (Graph heap : keys) {
            for (boolean ownCells : hasVariables ? List.of(false, true) : List.of(false)) {
                Drawing drawing = Assembly.of(places, heap, ownCells);
                Graph key = OwnCells.add(heap, drawing.graph(), ownCells);
                Assessment first = new Assessment(drawing, PairingSearch.byPointers(key, drawing.graph()));
                if (first.isPerfect()) {
                    return first;
                }
                attempts.add(new Attempt(drawing, key, first));
            }
        }
        return attempts.stream()
                .sorted(Comparator.comparing(Attempt::first, NEAREST_FIRST))
                .limit(MOST_KEYS_SEARCHED)
                .map(attempt -> new Assessment(
                        attempt.drawing(),
                        PairingSearch.best(attempt.key(), attempt.drawing().graph())))
                .min(NEAREST_FIRST)
                .orElseThrow();
    }

    /** It weighs nothing, and carries the picture. */
    private static Mark summary(Assessment assessment) {
        Drawing drawing = assessment.drawing();
        Text message = assessment.isPerfect() ? SAME : DIFFERS;
        List<Text> numerals = drawing.readAsAddresses().stream()
                .map(numeral -> NUMERAL.with(numeral.value(), numeral.at().line()))
                .distinct()
                .toList();
        if (!numerals.isEmpty()) {
            message = message.then(NUMERALS.with(Text.join(", ", numerals)));
        }
        Verdict shortfall = assessment.share() > 0 ? Verdict.PARTIAL : Verdict.WRONG;
        Mark mark =
                new Mark(DRAWING, assessment.isPerfect() ? Verdict.RIGHT : shortfall, 0, 0, null, null, null, message);
        return HeapPicture.of(drawing, assessment.highlights())
                .map(mark::showing)
                .orElse(mark);
    }
}
