package grader.grading.essay;

import grader.grading.kind.Criterion;
import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.lang.source.Lexer;
import grader.lang.source.Pasted;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;

/** Takes in prose. The result does not show the rubric, which would give the answer away. */
record EssayQuestion(List<Criterion> rubric) implements Question {
    private static final Text NAME = new Text("essay", "rédaction");
    private static final Text WORDS = new Text("some words", "du texte");
    private static final Text PENDING = new Text("A person will mark this.", "Un correcteur examinera ceci.");
    private static final Text INSTRUCTIONS = new Text(
            "Answer in your own words, as plain text. A person will mark it.",
            "Répondez avec vos propres mots, en texte brut. Un correcteur examinera votre réponse.");

    @Override
    public List<Mark> mark(String answer) {
        if (answer.codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw Lexer.read(answer).expected(WORDS);
        }
        return List.of(Mark.needsReview(NAME, 1, PENDING));
    }

    /** Prose has no comments: a line that starts with {@code #} is a title. */
    @Override
    public boolean isBlank(String answer) {
        return Pasted.plain(answer).isBlank();
    }

    @Override
    public String notation() {
        return "prose";
    }

    @Override
    public Text instructions() {
        return INSTRUCTIONS;
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.empty();
    }
}
