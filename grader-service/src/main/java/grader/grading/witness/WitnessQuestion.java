package grader.grading.witness;

import grader.grading.kind.Forbidden;
import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.ShortExample;
import grader.grading.kind.Wrapping;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;

/** A request for a program of {@code language} that has {@code property}. */
record WitnessQuestion(Language language, Property property, boolean typed, Forbidden forbidden) implements Question {
    private static final Text WRITE = new Text(
            "Write one whole program, with any explanation in a comment: `(* like this *)`.",
            "Écrivez un seul programme complet, et toute explication en commentaire : `(* comme ceci *)`.");
    private static final Text TYPED = new Text("It must be well typed.", "Il doit être bien typé.");

    @Override
    public List<Mark> mark(String answer) {
        String text = programIn(answer);
        Program program = language.parse(text);
        Budget budget = new Budget(Limits.GRADING);
        return List.of(refusal(program::checkScope, Mistake.UNDEFINED_NAME)
                .or(() -> typed ? refusal(() -> program.checkTypes(budget), Mistake.ILL_TYPED) : Optional.empty())
                .or(() -> forbidden.refusal(Property.NAME, program.constructs()))
                .orElseGet(() -> property.test(program, text)));
    }

    @Override
    public List<Mark> proofread(String answer) {
        language.parse(programIn(answer));
        return List.of();
    }

    @Override
    public String notation() {
        return language.name();
    }

    @Override
    public Text instructions() {
        Text wanted = WRITE.then(property.goal());
        Text constrained = typed ? wanted.then(TYPED) : wanted;
        return ShortExample.after(forbidden.rule().map(constrained::then).orElse(constrained), language);
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.empty();
    }

    /** A sentence may parse as an application of undefined names, so a reading must also be closed. */
    private String programIn(String answer) {
        try {
            return new Wrapping(language).read(answer, text -> {
                language.parse(text).checkScope();
                return text;
            });
        } catch (Fault noClosedProgram) {
            return answer;
        }
    }

    private static Optional<Mark> refusal(Runnable check, Mistake mistake) {
        try {
            check.run();
            return Optional.empty();
        } catch (Fault fault) {
            if (fault.kind() == Fault.Kind.LIMIT) {
                throw fault;
            }
            return Optional.of(Mark.wrong(Property.NAME, 1, mistake, fault.sentence())
                    .atLine(fault.position().line()));
        }
    }
}
