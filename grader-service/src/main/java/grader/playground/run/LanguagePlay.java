package grader.playground.run;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.List;
import java.util.OptionalInt;

/** Analyses, compiles and runs a program of a course language. */
final class LanguagePlay {
    private static final Text NEEDS_CALL = new Text(
            "This program only defines functions. Give a call to run one.",
            "Ce programme ne fait que définir des fonctions. Donnez un appel pour en exécuter une.");
    private static final Text NO_ANALYSIS = new Text("No analysis: {0}", "Pas d’analyse : {0}");
    private static final Text NO_CODE = new Text("No compiled code: {0}", "Pas de code compilé : {0}");

    private final Language language;
    private final Order order;
    private final Gathered gathered;
    private final Strategy strategy;

    LanguagePlay(Language language, Order order, Gathered gathered) {
        this.language = language.with(order.options());
        this.order = order;
        this.gathered = gathered;
        this.strategy = order.strategy().orElse(language.strategies().get(0));
    }

    void perform() {
        try {
            Program program = language.parse(order.source(), Bounds.ASIDE);
            if (!order.untyped()) {
                program.checkTypes(new Budget(Bounds.ASIDE));
            }
            aside(NO_ANALYSIS, () -> analyze(program));
            Program called = called(program);
            if (!order.untyped()) {
                called.checkTypes(new Budget(Bounds.ASIDE));
                aside(NO_CODE, () -> gathered.compiled = called.compile().orElse(null));
            }
            if (called.needsCall()) {
                gathered.note(NEEDS_CALL);
                return;
            }
            new LanguageSteps(gathered).record(called, strategy);
            run(called);
        } catch (Fault fault) {
            gathered.error(fault);
        } catch (Unsupported unsupported) {
            gathered.error(unsupported);
        }
    }

    /** Does what the run can go without. */
    private void aside(Text failure, Runnable work) {
        try {
            work.run();
        } catch (Fault fault) {
            gathered.note(failure.with(Gathered.describe(fault).stopped()));
        }
    }

    private void analyze(Program program) {
        String analysis = order.analysis().orElse(language.analyses().get(0));
        List<String> facts = program.analyze(analysis, new Budget(Bounds.RUN));
        gathered.analysis = facts.isEmpty() ? null : String.join("\n", facts);
    }

    private Program called(Program program) {
        return order.call().isEmpty()
                ? program
                : program.calling(order.callBelowSource()).orElseThrow();
    }

    private void run(Program program) {
        Budget budget = new Budget(Bounds.RUN);
        Console console = new Console(order.input(), gathered.output);
        OptionalInt exit = program.runOn(console, budget, value -> gathered.value = value);
        if (exit.isPresent()) {
            gathered.exitStatus = exit.getAsInt();
        } else {
            gathered.value =
                    program.run(strategy, budget, gathered.output::line).orElse(null);
        }
    }
}
