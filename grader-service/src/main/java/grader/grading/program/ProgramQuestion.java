package grader.grading.program;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.ShortExample;
import grader.grading.kind.Wrapping;
import grader.lang.program.Language;
import grader.lang.program.Routine;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;

/** A request for the routine {@code name}, written in {@code language}. */
record ProgramQuestion(Language language, String name, Suite suite, String starter, Optional<String> modelAnswer)
        implements Question {
    private static final Text WRITE = new Text(
            "Write your answer as a `.{0}` file. It is tested on many values of {1}.",
            "Écrivez votre réponse comme un fichier `.{0}`. Elle est testée sur de nombreuses valeurs de {1}.");
    private static final Text NO_INPUT =
            new Text("Write your answer as a `.{0}` file.", "Écrivez votre réponse comme un fichier `.{0}`.");
    private static final Text OR_NOTHING = new Text(
            "A program that breaks such a rule earns nothing.",
            "Un programme qui enfreint une telle règle ne rapporte rien.");

    @Override
    public List<Mark> mark(String answer) {
        Routine routine;
        try {
            routine = read(answer);
        } catch (Fault fault) {
            if (fault.kind() != Fault.Kind.TYPE) {
                throw fault;
            }
            return List.of(Mark.wrong(Examination.PROGRAM, 1, Mistake.ILL_TYPED, fault.sentence())
                    .atLine(fault.position().line()));
        }
        return suite.constraints()
                .forbidden()
                .refusal(Examination.PROGRAM, routine.constructs())
                .map(List::of)
                .orElseGet(() -> new Examination(suite, routine, answer).marks());
    }

    @Override
    public List<Mark> proofread(String answer) {
        try {
            read(answer);
        } catch (Fault fault) {
            if (fault.kind() != Fault.Kind.TYPE) {
                throw fault;
            }
        }
        return List.of();
    }

    private Routine read(String answer) {
        return new Wrapping(language)
                .read(answer, text -> language.routine(text, name).orElseThrow());
    }

    @Override
    public String notation() {
        return language.name();
    }

    @Override
    public Text instructions() {
        List<String> inputs = suite.inputs().names();
        Text write = inputs.isEmpty()
                ? NO_INPUT.with(language.name())
                : WRITE.with(language.name(), "`" + String.join("`, `", inputs) + "`");
        List<Text> rules = suite.constraints().rules();
        return ShortExample.after(
                rules.isEmpty() ? write : write.then(Text.join(" ", rules)).then(OR_NOTHING), language);
    }
}
