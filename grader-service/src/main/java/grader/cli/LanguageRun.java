package grader.cli;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.SmallSteps;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.text.Spelling;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What {@code run} does with a program of a course language. */
final class LanguageRun {
    private final Language language;
    private final RunOptions options;
    private final PrintWriter out;
    private final PrintWriter err;
    private final StreamTerminal terminal;
    private final Strategy strategy;
    private final String analysis;
    private int status = Exit.SUCCESS;

    LanguageRun(Language language, RunOptions options, Streams streams, PrintWriter out, PrintWriter err) {
        this.terminal = new StreamTerminal(streams);
        this.language = varied(language, options);
        this.options = options;
        this.out = out;
        this.err = err;
        this.strategy = options.choose("--strategy", options.strategy, Spelling.index(language.strategies()));
        this.analysis = options.choose("--analysis", options.analysis, Spelling.indexNames(language.analyses()));
    }

    private static Language varied(Language language, RunOptions options) {
        RunOptions.refuse(!options.variants.isEmpty() && language.options().isEmpty(), "--option", options.file);
        List<String> chosen = options.variants.stream()
                .map(name -> options.choose("--option", name, Spelling.indexNames(language.options())))
                .distinct()
                .toList();
        try {
            return language.with(chosen);
        } catch (IllegalArgumentException clash) {
            throw new WrongCall("--option is wrong: " + clash.getMessage());
        }
    }

    int perform() {
        checkOptions();
        String source = "";
        try {
            source = Inputs.program(options.file);
            perform(language.parse(source));
            return status;
        } catch (Fault fault) {
            return fail(FaultReport.of(options.file, source, fault));
        } catch (Unsupported unsupported) {
            return fail(FaultReport.of(options.file, source, unsupported));
        } finally {
            terminal.flush();
        }
    }

    private int fail(String report) {
        terminal.flush();
        out.flush();
        err.println(Subcommand.printable(report));
        return Exit.FALLS_SHORT;
    }

    private void checkOptions() {
        String notMips = options.file + ", which is not MIPS";
        RunOptions.refuse(options.maxCycles != null, "--max-cycles", notMips);
        RunOptions.refuse(options.dialect != null, "--dialect", notMips);
        RunOptions.refuse(options.stats, "--stats", notMips);
        RunOptions.refuse(options.checked, "--checked", notMips);
        if (options.compile) {
            RunOptions.refuse(options.trace, "--trace", "--compile");
            RunOptions.refuse(options.analyze || options.analysis != null, "--analyze", "--compile");
            RunOptions.refuse(options.call != null, "--call", "--compile");
            RunOptions.refuse(options.untyped, "--untyped", "--compile, whose code relies on types");
            RunOptions.refuse(
                    options.strategy != null
                            && strategy != language.strategies().get(0),
                    "--strategy " + options.strategy,
                    "--compile");
        }
    }

    private void checkSmallStepStrategy() {
        if (options.strategy != null
                && strategy == Strategy.VALUE
                && language.strategies().size() > 1) {
            throw new WrongCall("--trace prints the small steps, which are lazy; leave out --strategy value");
        }
        if (options.strategy != null && strategy == Strategy.NEED) {
            err.println("grader: the small steps are by name, and repeat the work that need would share");
        }
    }

    private void perform(Program program) {
        if (options.compile) {
            out.append(program.compile().orElseThrow(() -> unsuited("--compile", "it has no compiler")));
            return;
        }
        if (options.analyze || options.analysis != null) {
            program.analyze(analysis, new Budget(Limits.RUN)).forEach(this::print);
            if (!options.trace && options.call == null) {
                return;
            }
        }
        if (!options.untyped) {
            program.checkTypes(new Budget(Limits.RUN));
        }
        evaluate(options.call == null ? program : calling(program, options.call));
    }

    private void evaluate(Program program) {
        long maxSteps = options.maxSteps == null ? Limits.RUN.steps() : options.maxSteps;
        Optional<SmallSteps<?>> rules = program.smallSteps();
        if (options.trace && rules.isPresent()) {
            checkSmallStepStrategy();
            new TracePrinter<>(rules.get(), new Budget(Limits.RUN), this::print).print(maxSteps);
        } else if (options.trace) {
            Stepwise states = program.stepwise().orElseThrow(() -> unsuited("--trace", "it has no small steps"));
            new StatePrinter(new Budget(Limits.RUN.withSteps(maxSteps)), this::print).print(states, strategy);
        } else if (program.needsCall()) {
            err.println("grader: " + options.file + " only defines functions; add --analyze, or --call 'f(3)'");
        } else {
            run(program, new Budget(Limits.RUN.withSteps(maxSteps)));
        }
    }

    /** With a call, it is the value that is wanted. */
    private void run(Program program, Budget budget) {
        OptionalInt exit = options.call == null ? program.runOn(terminal, budget) : OptionalInt.empty();
        if (exit.isEmpty()) {
            program.run(strategy, budget, this::print).ifPresent(this::print);
        } else if (exit.getAsInt() != 0) {
            status = Exit.FALLS_SHORT;
        }
    }

    private Program calling(Program program, String expression) {
        try {
            Program called = program.calling(expression)
                    .orElseThrow(
                            () -> new WrongCall("--call does not go with " + options.file + ", which is one term"));
            called.checkScope();
            return called;
        } catch (Fault fault) {
            throw new WrongCall(FaultReport.of("--call", expression, fault));
        } catch (Unsupported unsupported) {
            throw new WrongCall(FaultReport.of("--call", expression, unsupported));
        }
    }

    private WrongCall unsuited(String option, String reason) {
        return new WrongCall(option + " does not go with " + options.file + ": " + reason);
    }

    /** Not {@code println}, which would flush each of a million lines. */
    private void print(String line) {
        out.append(line).append('\n');
    }
}
