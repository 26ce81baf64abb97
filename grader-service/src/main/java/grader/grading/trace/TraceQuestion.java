package grader.grading.trace;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.lang.program.SmallSteps;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The trace of one program; {@code road} is the right one. */
record TraceQuestion<S>(SmallSteps<S> rules, Road<S> road) implements Question {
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

    @Override
    public List<Mark> mark(String answer) {
        List<Line<S>> lines = new TraceReader<>(rules, road).read(answer);
        return new Marker<>(rules, road).mark(lines);
    }

    @Override
    public Text instructions() {
        return INSTRUCTIONS;
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(IntStream.rangeClosed(0, road.length())
                .mapToObj(step -> rules.show(road.after(step).here()))
                .collect(Collectors.joining("\n-> ", "", "\n")));
    }

    @Override
    public int difficulty() {
        return road.length();
    }
}
