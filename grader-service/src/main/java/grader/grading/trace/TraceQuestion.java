package grader.grading.trace;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.Saying;
import grader.lang.program.SmallSteps;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The trace of one program; {@code road} is the right one. */
final class TraceQuestion<S> implements Question {
    private static final int MOST_PROSE_NOTES = 3;
    private static final Text INSTRUCTIONS = new Text("""
            Write one term a line, each exactly one step from the one before, down to the value. Copying the \
            starting term is optional. To spread a term over several lines, start each step with `->`. \
            A slip costs its own step, and the next steps are judged from what you wrote.

            ```
            (fun x -> + x x) 2
            -> + 2 2
            -> 4
            ```
            """, """
            Écrivez un terme par ligne, chacun à exactement une étape du précédent, jusqu'à la valeur. Recopier le \
            terme de départ est facultatif. Pour écrire un terme sur plusieurs lignes, commencez chaque étape par \
            `->`. Une erreur ne coûte que son étape : les suivantes sont jugées à partir de ce que vous avez écrit.

            ```
            (fun x -> + x x) 2
            -> + 2 2
            -> 4
            ```
            """);

    private final SmallSteps<S> rules;
    private final Road<S> road;
    private final String model;
    private final Set<String> vocabulary;

    TraceQuestion(SmallSteps<S> rules, Road<S> road) {
        this.rules = rules;
        this.road = road;
        this.model = IntStream.rangeClosed(0, road.length())
                .mapToObj(step -> rules.show(road.after(step).here()))
                .collect(Collectors.joining("\n-> ", "", "\n"));
        this.vocabulary = Lexer.read(rules.show(road.here())).rest().stream()
                .map(Token::folded)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A layout other than the standard one is taken only when it earns more, or the standard one is unreadable. */
    @Override
    public List<Mark> mark(String answer) {
        List<Mark> best = List.of();
        List<Fault> faults = new ArrayList<>();
        for (Layout layout : Layout.allOf(answer, vocabulary)) {
            try {
                List<Mark> marks = mark(layout);
                best = best.isEmpty() || Ledger.earned(marks) > Ledger.earned(best) ? marks : best;
            } catch (Fault unreadable) {
                faults.add(unreadable);
            }
            if (Ledger.earned(best) == road.length()) {
                break;
            }
        }
        if (best.isEmpty()) {
            throw faults.get(0);
        }
        return best;
    }

    private List<Mark> mark(Layout layout) {
        List<Mark> marks = new ArrayList<>(
                new Marker<>(rules, road).mark(TraceReader.along(rules, road).read(layout)));
        marks.addAll(notesOnProse(layout));
        return marks;
    }

    /** Takes the layout that reads best, and a claim to be stuck anywhere, since marking does so only if it is right. */
    @Override
    public List<Mark> proofread(String answer) {
        List<List<Mark>> readings = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (Layout layout : Layout.allOf(answer, vocabulary)) {
            try {
                readings.add(proofread(layout));
            } catch (Fault unreadable) {
                faults.add(unreadable);
            }
        }
        return readings.stream().min(Comparator.comparingInt(List::size)).orElseThrow(() -> faults.get(0));
    }

    private List<Mark> proofread(Layout layout) {
        List<Mark> marks = new ArrayList<>(notesOnProse(layout));
        for (Line<S> line : new TraceReader<>(rules, road.here(), state -> false).read(layout)) {
            if (line instanceof Line.Unreadable<S> unread && !Saying.FAILS.isSaidBy(line.tokens())) {
                marks.add(Mark.unreadable(Remarks.IGNORED, 0, unread.fault()));
            }
        }
        return marks;
    }

    private static List<Mark> notesOnProse(Layout layout) {
        return layout.prose().stream()
                .limit(MOST_PROSE_NOTES)
                .map(word ->
                        Mark.unreadable(Remarks.IGNORED, 0, new Tokens(List.of(word)).expected(TraceReader.A_TERM)))
                .toList();
    }

    @Override
    public Text instructions() {
        return INSTRUCTIONS;
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(model);
    }

    @Override
    public int difficulty() {
        return road.length();
    }
}
