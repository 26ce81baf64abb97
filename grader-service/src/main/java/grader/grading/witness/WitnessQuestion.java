package grader.grading.witness;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;

/** A request for a program of {@code language} that has {@code property}. */
record WitnessQuestion(Language language, Property property, boolean typed) implements Question {
    private static final Text WRITE = new Text(
            "Write one whole program, with any explanation in a comment: `(* like this *)`.",
            "Écrivez un seul programme complet, et toute explication en commentaire : `(* comme ceci *)`.");
    private static final Text TYPED = new Text("It must be well typed.", "Il doit être bien typé.");

    @Override
    public List<Mark> mark(String answer) {
        Program program = Wrapping.readingsOf(answer).stream()
                .flatMap(text -> closedProgram(text).stream())
                .findFirst()
                .orElseGet(() -> language.parse(answer));
        Budget budget = new Budget(Limits.GRADING);
        return List.of(refusal(program::checkScope, Mistake.UNDEFINED_NAME)
                .or(() -> typed ? refusal(() -> program.checkTypes(budget), Mistake.ILL_TYPED) : Optional.empty())
                .orElseGet(() -> property.test(program)));
    }

    @Override
    public Text instructions() {
        Text wanted = WRITE.then(property.goal());
        return typed ? wanted.then(TYPED) : wanted;
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.empty();
    }

    private Optional<Program> closedProgram(String text) {
        try {
            Program program = language.parse(text);
            program.checkScope();
            return Optional.of(program);
        } catch (Fault notAProgram) {
            return Optional.empty();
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
