package grader.grading.mipsprogram;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.ShortExample;
import grader.grading.mips.AssemblyErrors;
import grader.grading.mips.CycleBudget;
import grader.grading.mips.Fences;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.mips.assembler.AssemblyFailure;
import grader.mips.machine.LoadedProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs an answer on each case. What goes wrong in one case costs that case alone. */
record MipsProgramQuestion(
        Bench bench,
        Comparison comparison,
        List<Case> cases,
        Optional<CycleBudget> budget,
        Optional<String> modelAnswer)
        implements Question {
    private static final String EXAMPLE = """
            main: li $a0, 42
                  li $v0, 1     # print an integer
                  syscall
                  li $v0, 10    # exit
                  syscall""";
    private static final Text INSTRUCTIONS = new Text(
            "Write a whole MIPS program, as for {0}. It starts at `main`, reads and prints with syscalls, and prints"
                    + " no prompt unless the statement asks for one.",
            "Écrivez un programme MIPS complet, comme pour {0}. Il commence à `main`, lit et affiche par des appels"
                    + " système, et n'affiche aucune invite que l'énoncé ne demande pas.");
    private static final Text EXACT = new Text(
            "Every space and line break of the output counts.",
            "Chaque espace et chaque saut de ligne de la sortie compte.");
    private static final Text CHECKED = new Text(
            "It must follow the calling convention, and read no register or stack word that it has not set.",
            "Il doit respecter la convention d'appel, et ne lire aucun registre ni mot de pile non initialisé.");
    private static final Text RIGHT = new Text("The output is right.", "La sortie est correcte.");
    private static final Text BY_LUCK = new Text(
            "The output is right, but a rule is broken.", "La sortie est correcte, mais une règle est enfreinte.");
    private static final Text PERHAPS = new Text("This may be the cause:", "En voici peut-être la cause :");
    private static final Text PRINTED = new Text("It had printed {0}.", "Il avait affiché {0}.");
    private static final Text INPUT = new Text("The input is {0}.", "L'entrée est {0}.");

    @Override
    public List<Mark> mark(String answer) {
        LoadedProgram program = load(Fences.removedFrom(answer));
        List<Mark> marks = new ArrayList<>();
        long cycles = 0;
        for (Case each : cases) {
            Run run = bench.run(program, each.input());
            marks.add(mark(each, run));
            cycles += run.cycles();
        }
        if (budget.isPresent()) {
            marks.add(budget.get().mark(marks, cycles));
        }
        return marks;
    }

    @Override
    public List<Mark> proofread(String answer) {
        load(Fences.removedFrom(answer));
        return List.of();
    }

    @Override
    public String notation() {
        return "mips";
    }

    @Override
    public Text instructions() {
        Text instructions = INSTRUCTIONS.with(bench.dialect());
        if (bench.checked()) {
            instructions = instructions.then(CHECKED);
        }
        if (budget.isPresent()) {
            instructions = instructions.then(budget.get().goal());
        }
        return ShortExample.after(comparison == Comparison.EXACT ? instructions.then(EXACT) : instructions, EXAMPLE);
    }

    private LoadedProgram load(String answer) {
        try {
            return bench.load(answer);
        } catch (AssemblyFailure failure) {
            throw AssemblyErrors.unreadable(failure);
        }
    }

    private Mark mark(Case tried, Run run) {
        if (run.stop().isPresent()) {
            Fault stop = run.stop().get();
            Mistake mistake = stop.kind() == Fault.Kind.LIMIT ? Mistake.LIMIT_EXCEEDED : Mistake.RUNTIME_ERROR;
            String printed = run.output().text();
            Text symptom = stop.kind() == Fault.Kind.LIMIT && !printed.isEmpty()
                    ? stop.sentence().then(PRINTED.with(Quote.of(printed)))
                    : stop.sentence();
            return wrong(tried, mistake, withCause(symptom, run))
                    .atLine(stop.position().line());
        }
        Optional<Text> difference = Difference.between(tried.output(), run.output(), comparison);
        if (difference.isPresent()) {
            return wrong(tried, Mistake.WRONG_OUTPUT, withCause(difference.get(), run));
        }
        if (run.finding().isPresent()) {
            Fault finding = run.finding().get();
            return wrong(tried, Mistake.BROKEN_CONVENTION, BY_LUCK.then(finding.sentence()))
                    .atLine(finding.position().line());
        }
        return Mark.right(Text.of(tried.name()), tried.weight(), RIGHT);
    }

    private static Text withCause(Text symptom, Run run) {
        return run.finding()
                .map(finding -> symptom.then(PERHAPS).then(finding.sentence()))
                .orElse(symptom);
    }

    private static Mark wrong(Case tried, Mistake mistake, Text reason) {
        Text message = tried.input().isEmpty() ? reason : reason.then(INPUT.with(Quote.of(tried.input())));
        return Mark.wrong(Text.of(tried.name()), tried.weight(), mistake, message);
    }
}
