package grader.grading.prediction;

import grader.grading.kind.Mark;
import grader.grading.kind.Narration;
import grader.grading.kind.Question;
import grader.grading.kind.Verdict;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What is to be predicted of one program.
 *
 * @param strategy the one that all parts are about, in a language that has others
 */
record PredictionQuestion(List<Part> parts, Optional<Strategy> strategy, int difficulty) implements Question {
    private static final Text LINE = new Text("other line", "autre ligne");
    private static final Text A_PREDICTION = new Text("a prediction", "une prédiction");
    private static final Text ONE_PART = new Text("Give this: {0}.", "Donnez ceci : {0}.");
    private static final Text EVALUATION = new Text("Evaluation is {0}.", "L'évaluation se fait {0}.");
    private static final Text SEVERAL_PARTS = new Text(
            "Write one prediction a line, after its label: {0}.",
            "Écrivez une prédiction par ligne, après son étiquette : {0}.");

    @Override
    public List<Mark> mark(String answer) {
        AnswerSheet sheet = new AnswerSheet(parts, answer);
        List<Mark> marks = new ArrayList<>();
        parts.forEach(part -> marks.add(part.mark(sheet.predictionsFor(part))));
        if (marks.stream()
                .allMatch(mark -> mark.verdict() == Verdict.UNREADABLE || mark.mistake() == Mistake.MISSING)) {
            throw whyUnreadable(sheet, answer);
        }
        sheet.strays().stream().limit(parts.size()).forEach(stray -> marks.add(Mark.unreadable(LINE, 0, stray)));
        return marks;
    }

    private Fault whyUnreadable(AnswerSheet sheet, String answer) {
        try {
            parts.forEach(part -> sheet.predictionsFor(part).forEach(part.key()::accepts));
        } catch (Fault fault) {
            return fault;
        }
        List<Token> tokens = Lexer.read(answer).rest();
        Tokens pastTheLabels = new Tokens(tokens.subList(tokens.size() - 1, tokens.size()));
        pastTheLabels.next();
        return sheet.strays().stream().findFirst().orElse(pastTheLabels.expected(A_PREDICTION));
    }

    @Override
    public Text instructions() {
        List<Text> sentences = new ArrayList<>();
        List<Text> labels =
                parts.stream().map(part -> Text.of("`{0}:`").with(part.label())).toList();
        sentences.add(
                parts.size() == 1 ? ONE_PART.with(parts.get(0).label()) : SEVERAL_PARTS.with(Text.join(", ", labels)));
        strategy.ifPresent(only -> sentences.add(EVALUATION.with(Narration.of(only))));
        parts.stream().map(Part::aspect).distinct().forEach(aspect -> sentences.add(aspect.howToWrite()));
        return Text.join(" ", sentences);
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(eachPart(part -> part.key().model()));
    }

    @Override
    public boolean refersToLines() {
        return parts.stream().anyMatch(part -> part.aspect() == Aspect.FAILING_LINE);
    }

    @Override
    public String starter() {
        return parts.size() == 1 ? "" : eachPart(part -> "");
    }

    private String eachPart(Function<Part, String> prediction) {
        return parts.stream()
                .map(part -> part.label().en() + ": " + prediction.apply(part) + "\n")
                .collect(Collectors.joining());
    }
}
