package grader.grading.derivation;

import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the places of a derivation into marks. Every node weighs the same. */
final class Report {
    private static final int NODE = 2;
    private static final int MOST_REMARKS = 10;

    private static final Text LINE = new Text("Node", "Nœud");
    private static final Text GAP = new Text("Missing", "Manque");
    private static final Text TREE = new Text("Derivation", "Dérivation");
    private static final Text UNREAD = new Text("Not read", "Non lu");
    private static final Text MAY_BE_RIGHT = new Text(
            "A line that could not be read may be what the tree lacks, so a person will mark it. {0}",
            "Une ligne illisible est peut-être ce qui manque à l'arbre : une personne le corrigera. {0}");
    private static final Text RIGHT = new Text("Right, by {0}.", "Juste, par {0}.");
    private static final Text NO_GOAL =
            new Text("No line concludes the goal, `{0}`.", "Aucune ligne ne conclut le but, `{0}`.");
    private static final Text MISSING =
            new Text("Rule {0} needs the premise `{1}`.", "La règle {0} demande la prémisse `{1}`.");
    private static final Text WITH_OTHERS =
            new Text("With what it rests on, {0} nodes are missing.", "Avec ce qui la justifie, il manque {0} nœuds.");
    private static final Text SKIPPED = new Text(
            "Because of its mistakes, this tree lacks {0} of the nodes that a right one has.",
            "Du fait de ses erreurs, il manque à cet arbre {0} des nœuds d'un arbre juste.");
    private static final Text WHOLE =
            new Text("A whole derivation of the goal, in {0} nodes.", "Une dérivation complète du but, en {0} nœuds.");
    private static final Text PART = new Text(
            "The tree that the goal calls for. Wrong nodes are shaded, and missing ones are dashed.",
            "L'arbre que demande le but. Les nœuds faux sont colorés, ceux qui manquent sont en pointillé.");

    private final Forms forms;
    private final int keySize;
    private final Outline outline;
    private final List<Mark> marks = new ArrayList<>();

    /** What right nodes may still earn: a slip that leads to a longer tree must not bring more than the key's. */
    private int credit;

    Report(Forms forms, int keySize, Outline outline) {
        this.outline = outline;
        this.forms = forms;
        this.keySize = keySize;
    }

    List<Mark> of(Place root, Map<Line, Flaw> beside) {
        List<Place> places = root.all();
        boolean whole = root.isWhole();
        credit = NODE * (whole ? places.size() : keySize) - (whole ? 0 : 1);
        if (!whole) {
            beside.entrySet().stream()
                    .limit(MOST_REMARKS)
                    .forEach(other -> marks.add(Mark.wrong(
                                    LINE,
                                    0,
                                    other.getValue().mistake(),
                                    other.getValue().message())
                            .atLine(other.getKey().number())));
            addUnread(places);
        }
        if (root.line().isEmpty()) {
            marks.add(gap(root, NO_GOAL.with(Flaw.question(root.needed(), forms))));
        }
        places.forEach(place -> place.line().ifPresent(line -> add(place, line)));
        int skipped = keySize - places.size();
        if (!whole && skipped > 0) {
            marks.add(Mark.wrong(GAP, NODE * skipped, Mistake.SKIPPED_NODES, SKIPPED.with(skipped)));
        }
        String picture = TreePicture.of(root, forms, outline.addresses());
        marks.add(
                whole
                        ? Mark.right(TREE, 0, WHOLE.with(places.size())).showing(picture)
                        : new Mark(TREE, Verdict.PARTIAL, 0, 0, null, null, null, PART, picture));
        return marks;
    }

    /** A line that could not be read may be just what the tree lacks, in a notation that a person knows. */
    private void addUnread(List<Place> places) {
        boolean lacks = places.stream().anyMatch(place -> place.line().isEmpty() || place.has(Mistake.WRONG_TERM));
        // Even a sentence may give a binding.
        boolean hides = places.stream().anyMatch(place -> place.has(Mistake.HIDDEN_ENVIRONMENT));
        Optional<Fault> doubt = Stream.concat(
                        outline.formal().stream().filter(fault -> lacks || hides),
                        outline.unread().stream().filter(fault -> hides))
                .findFirst();
        doubt.ifPresent(fault -> marks.add(Mark.needsReview(UNREAD, 0, MAY_BE_RIGHT.with(fault.sentence()))
                .atLine(fault.position().line())));
        outline.unread().stream()
                .filter(fault -> !doubt.equals(Optional.of(fault)))
                .limit(MOST_REMARKS)
                .forEach(fault -> marks.add(Mark.unreadable(UNREAD, 0, fault)));
    }

    private Text named(Text message) {
        return new Text(
                outline.addresses().named(message.en()), outline.addresses().named(message.fr()));
    }

    private void add(Place place, Line line) {
        int deserved = place.flaw().map(flaw -> flaw.isSlight() ? NODE / 2 : 0).orElse(NODE);
        int earned = Math.min(credit, deserved);
        credit -= earned;
        int weight = earned + NODE - deserved;
        marks.add(place.flaw()
                .map(flaw -> Mark.mistaken(LINE, earned, weight, flaw.mistake(), named(flaw.message())))
                .orElseGet(() -> Mark.right(LINE, weight, RIGHT.with(place.rule())))
                .atLine(line.number()));
        for (Place premise : place.premises()) {
            if (premise.line().isEmpty()) {
                marks.add(gap(premise, MISSING.with(place.rule(), Flaw.question(premise.needed(), forms)))
                        .atLine(line.number()));
            }
        }
    }

    private Mark gap(Place place, Text reason) {
        Text message = named(reason);
        int size = emptyFrom(place);
        return Mark.wrong(
                GAP, NODE * size, Mistake.MISSING_PREMISE, size > 1 ? message.then(WITH_OTHERS.with(size)) : message);
    }

    private static int emptyFrom(Place place) {
        return place.line().isPresent()
                ? 0
                : 1 + place.premises().stream().mapToInt(Report::emptyFrom).sum();
    }
}
