package grader.grading.routine;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.ShortExample;
import grader.grading.kind.Verdict;
import grader.grading.mips.AssemblyErrors;
import grader.grading.mips.CycleBudget;
import grader.grading.mips.Fences;
import grader.grading.mips.MipsTexts;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.mips.assembler.AssemblyFailure;
import grader.mips.image.Dialect;
import grader.mips.machine.MachineLimits;
import grader.mips.machine.Trap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A request for one routine. Each scenario, each compiled program and the budget gives a mark. */
record RoutineQuestion(
        Signature signature,
        List<Scenario> scenarios,
        Optional<LazyPrograms> programs,
        Optional<CycleBudget> budget,
        Dialect dialect,
        MachineLimits limits)
        implements Question {
    private static final String EXAMPLE = "double: add $v0, $a0, $a0\n        jr  $ra";
    private static final Text RIGHT = new Text("Right.", "Juste.");
    private static final Text PERHAPS = new Text("This may be the cause:", "En voici peut-être la cause :");
    private static final Text BY_LUCK = new Text(
            "That is only luck, since the routine breaks the calling convention: see the tests above.",
            "Ce n'est que de la chance, car la routine enfreint les conventions d'appel : voyez les tests ci-dessus.");
    private static final Text WRITE = new Text(
            "Write MIPS code that defines the label `{0}`. It may come with helpers, data and a `main` of your own,"
                    + " which is not run. It must restore `$sp`, `$fp`, `$gp` and `$s0`-`$s7`, and leave its caller's"
                    + " stack alone. What it calls may overwrite every other register, and all below `$sp`.",
            "Écrivez du code MIPS qui définit l'étiquette `{0}`. Il peut avoir ses propres routines auxiliaires, ses"
                    + " données et un `main`, qui n'est pas exécuté. Il doit restaurer `$sp`, `$fp`, `$gp` et"
                    + " `$s0`-`$s7`, et ne pas toucher à la pile de l'appelant. Ce qu'il appelle peut écraser tous les"
                    + " autres registres, et tout ce qui est sous `$sp`.");
    private static final Text SUPPLIED = new Text(
            "The grader supplies `{0}`, in place of any in your file.",
            "Le correcteur fournit `{0}`, à la place de celui de votre fichier.");

    @Override
    public List<Mark> mark(String pasted) {
        String text = Fences.removedFrom(pasted);
        try {
            return mark(text, Answer.assemble(text, signature, dialect));
        } catch (AssemblyFailure failure) {
            throw AssemblyErrors.unreadable(failure);
        }
    }

    @Override
    public List<Mark> proofread(String pasted) {
        try {
            Answer.assemble(Fences.removedFrom(pasted), signature, dialect);
            return List.of();
        } catch (AssemblyFailure failure) {
            throw AssemblyErrors.unreadable(failure);
        }
    }

    @Override
    public String notation() {
        return "mips";
    }

    @Override
    public Text instructions() {
        Text instructions = WRITE.with(signature.routine());
        for (String name : signature.imports()) {
            instructions = instructions.then(SUPPLIED.with(name));
        }
        return ShortExample.after(
                budget.isPresent() ? instructions.then(budget.get().goal()) : instructions, EXAMPLE);
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.empty();
    }

    @Override
    public String starter() {
        return signature.routine() + ":\n";
    }

    private List<Mark> mark(String text, Answer answer) {
        List<Mark> marks = new ArrayList<>();
        long cycles = 0;
        for (Scenario scenario : scenarios) {
            Play play = stage(scenario, answer, Temper.HOSTILE);
            marks.add(play.run()
                    .map(failure -> failed(scenario, answer, failure))
                    .orElseGet(() -> Mark.right(scenario.name(), scenario.weight(), RIGHT)));
            cycles += play.cycles();
        }
        if (programs.isPresent()) {
            boolean lucky = marks.stream()
                    .anyMatch(mark -> mark.mistake() instanceof Mistake mistake && mistake.mayGoUnnoticed());
            programs.get().mark(text).forEach(mark -> marks.add(lucky ? discounted(mark) : mark));
        }
        if (budget.isPresent()) {
            marks.add(budget.get().mark(marks, cycles));
        }
        return marks;
    }

    /** Otherwise the score would depend on which registers the compiler happens to use. */
    private static Mark discounted(Mark program) {
        return program.verdict() == Verdict.RIGHT
                ? Mark.wrong(
                        program.name(),
                        program.weight(),
                        Mistake.WRONG_PROGRAM,
                        program.message().then(BY_LUCK))
                : program;
    }

    private Play stage(Scenario scenario, Answer answer, Temper temper) {
        try {
            return new Play(signature, scenario, answer, limits, temper);
        } catch (Trap tooMuchData) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, MipsTexts.of(tooMuchData.reason()));
        }
    }

    private Mark failed(Scenario scenario, Answer answer, Failure failure) {
        Mistake mistake = failure.mistake();
        Text message = failure.sentence();
        if (mistake.isAboutTheTask() || mistake == Mistake.RUNTIME_ERROR) {
            Optional<Failure> cause = stage(scenario, answer, Temper.SUSPICIOUS)
                    .run()
                    .filter(suspect -> suspect.mistake() == Mistake.CLOBBERED_REGISTER);
            message = cause.isPresent() ? message.then(PERHAPS).then(cause.get().sentence()) : message;
        }
        if (mistake.isAboutTheTask() && scenario.hint().isPresent()) {
            message = message.then(scenario.hint().get());
        }
        boolean otherwiseRight = mistake.mayGoUnnoticed()
                && stage(scenario, answer, Temper.GENTLE).run().isEmpty();
        int earned = otherwiseRight ? scenario.weight() / 2 : 0;
        return Mark.mistaken(
                        scenario.name(),
                        earned,
                        scenario.weight(),
                        mistake,
                        message.then(Synopsis.of(scenario, signature)))
                .atLine(failure.line());
    }
}
