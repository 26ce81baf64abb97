package grader.grading.routine;

import grader.exercise.Keys;
import grader.grading.kind.Mark;
import grader.grading.kind.Narration;
import grader.grading.mips.MipsTexts;
import grader.lang.lazy.MipsCompiler;
import grader.lang.lazy.compiler.Compiled;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.mips.assembler.Assembler;
import grader.mips.assembler.Library;
import grader.mips.assembler.Unit;
import grader.mips.image.Dialect;
import grader.mips.machine.LoadedProgram;
import grader.mips.machine.Machine;
import grader.mips.machine.MachineLimits;
import grader.mips.machine.Trap;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Small lazy programs, compiled once, that run with the student's {@code force} or {@code plus} as their run-time. */
final class LazyPrograms {
    private static final String PLUS = "plus";
    private static final String MAIN = "main";
    private static final String KEY = "programs";
    private static final int MOST_PROGRAMS = 20;

    /** A right routine may be this many times slower than the reference, whatever the exercise's limits. */
    private static final int SLACK = 50;

    private static final Text NAME = new Text("compiled program {0}", "programme compilé {0}");
    private static final Text RIGHT = new Text("`{0}` prints `{1}`.", "`{0}` affiche `{1}`.");
    private static final Text WRONG = new Text(
            "The lazy program `{0}` must print `{1}`. Compiled and run with your `{2}`, it {3}.",
            "Le programme paresseux `{0}` doit afficher `{1}`. Compilé et exécuté avec votre `{2}`, il {3}.");
    private static final Text STOPS_HERE = new Text("stops at your line {0}: {1}", "s'arrête à votre ligne {0} : {1}");
    private static final Text STOPS_LATER = new Text("goes wrong in the compiled code", "échoue dans le code compilé");

    /** The limits allow for {@link #SLACK}. */
    private record Trial(String source, int weight, Unit unit, String output, MachineLimits limits) {}

    private final Signature signature;
    private final Library library;
    private final List<Trial> trials;

    private LazyPrograms(Signature signature, Library library, List<Trial> trials) {
        this.signature = signature;
        this.library = library;
        this.trials = trials;
    }

    static LazyPrograms read(Keys keys, Signature signature, Dialect dialect, MachineLimits limits) {
        boolean forcing = signature.routine().equals(Signature.FORCE);
        if ((!forcing && !signature.routine().equals(PLUS))
                || !Set.of(Signature.FORCE).containsAll(signature.imports())) {
            throw keys.broken(KEY, "only suits a routine `force` or `plus` that imports nothing but `force`");
        }
        List<Keys> items = keys.mappings(KEY);
        if (items.size() > MOST_PROGRAMS) {
            throw keys.broken(KEY, "lists more than " + MOST_PROGRAMS);
        }
        Compiled any = compile(items.get(0));
        Unit force = new Unit(Signature.FORCE, any.force(), Set.of(Signature.FORCE), Set.of());
        Unit plus = new Unit(PLUS, any.plus(), Set.of(PLUS), Set.of(Signature.FORCE));
        List<Trial> trials = new ArrayList<>();
        for (Keys item : items) {
            Unit unit =
                    new Unit("program" + trials.size(), compile(item).code(), Set.of(), Set.of(Signature.FORCE, PLUS));
            LoadedProgram reference = new LoadedProgram(Assembler.link(List.of(unit, force, plus), Map.of(), dialect));
            trials.add(rehearse(item, unit, reference, limits));
        }
        List<Unit> units = new ArrayList<>(List.of(forcing ? plus : force));
        trials.forEach(trial -> units.add(trial.unit()));
        return new LazyPrograms(signature, new Library(units, dialect), List.copyOf(trials));
    }

    /** Throws an {@link AssemblyFailure} for an answer that leaves no room for the programs. */
    List<Mark> mark(String answer) {
        LoadedProgram linked = new LoadedProgram(library.linkBehind(signature.unit(answer)));
        List<Mark> marks = new ArrayList<>();
        trials.forEach(trial -> marks.add(mark(NAME.with(marks.size() + 1), trial, linked)));
        return marks;
    }

    private Mark mark(Text name, Trial trial, LoadedProgram linked) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Machine machine = start(linked, trial.unit(), trial.limits(), output);
        try {
            machine.run();
        } catch (Trap trap) {
            return machine.origin()
                    .filter(origin -> origin.unit().equals(Outside.ANSWER))
                    .map(origin -> wrong(name, trial, STOPS_HERE.with(origin.line(), MipsTexts.of(trap.reason())))
                            .atLine(origin.line()))
                    .orElseGet(() -> wrong(name, trial, STOPS_LATER));
        }
        String printed = output.toString(StandardCharsets.UTF_8);
        return printed.equals(trial.output())
                ? Mark.right(name, trial.weight(), RIGHT.with(trial.source(), onOneLine(printed)))
                : wrong(name, trial, Narration.ofOutput(printed.lines().toList()));
    }

    private Mark wrong(Text name, Trial trial, Text behaviour) {
        Text message = WRONG.with(trial.source(), onOneLine(trial.output()), signature.routine(), behaviour);
        return Mark.wrong(name, trial.weight(), Mistake.WRONG_PROGRAM, message);
    }

    private static Compiled compile(Keys item) {
        item.allowOnly(Set.of("lazy", "weight"));
        try {
            return MipsCompiler.compile(item.text("lazy"));
        } catch (Fault fault) {
            throw item.broken("lazy", "does not compile: " + fault.sentence().en());
        }
    }

    /** What a program must print is what it prints with the reference routines. */
    private static Trial rehearse(Keys item, Unit unit, LoadedProgram reference, MachineLimits limits) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Machine machine = start(reference, unit, MachineLimits.GRADING, output);
        try {
            machine.run();
        } catch (Trap trap) {
            throw item.broken(
                    "lazy", "does not run to its end: " + trap.reason().en());
        }
        long steps = Math.max(limits.steps(), SLACK * machine.steps());
        return new Trial(
                item.text("lazy").replaceAll("\\s+", " "),
                ScenarioReader.weight(item),
                unit,
                output.toString(StandardCharsets.UTF_8),
                limits.withCounts(steps, Long.MAX_VALUE));
    }

    private static Machine start(LoadedProgram linked, Unit program, MachineLimits limits, OutputStream output) {
        Machine machine = new Machine(linked, limits, InputStream.nullInputStream(), output);
        Map<String, Integer> labels = linked.executable().labels().getOrDefault(program.name(), Map.of());
        machine.setPc(Objects.requireNonNull(labels.get(MAIN)));
        return machine;
    }

    private static String onOneLine(String output) {
        return Excerpt.of(String.join(", ", output.lines().toList()));
    }
}
