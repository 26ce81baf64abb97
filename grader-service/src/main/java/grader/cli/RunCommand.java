package grader.cli;

import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.SmallSteps;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.language.Languages;
import grader.text.NotText;
import grader.text.Spelling;
import grader.text.TextFiles;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Runs a program. Its extension names its language.",
        footer = "%nExamples:%n  grader run q18.lazy --strategy name%n  grader run q1.sign --analyze")
final class RunCommand extends Subcommand {
    /** No encoding takes more than four bytes for a character. */
    private static final int MOST_BYTES = 4 * Limits.TEXT_LENGTH;

    @Parameters(paramLabel = "FILE", description = "The program.")
    private String file = "";

    @Option(names = "--strategy", paramLabel = "value|name|need", description = "For .lazy, need by default.")
    private @Nullable String strategy;

    @Option(names = "--trace", description = "Print the small steps, which are by name.")
    private boolean trace;

    @Option(names = "--analyze", description = "Print the signs or the type instead of running.")
    private boolean analyze;

    @Option(names = "--analysis", paramLabel = "NAME", description = "For .sign: basic, branch or argument.")
    private @Nullable String analysis;

    @Option(names = "--call", paramLabel = "CALL", description = "For .sign: what to evaluate, such as 'f(3)'.")
    private @Nullable String call;

    @Option(names = "--untyped", description = "Run a program even if it is ill-typed.")
    private boolean untyped;

    @Option(names = "--max-steps", paramLabel = "N", description = "Stop after N steps (default: ${DEFAULT-VALUE}).")
    private long maxSteps = Limits.RUN.steps();

    @Override
    public Integer call() {
        Language language = Languages.ofFile(file)
                .orElseThrow(() -> new WrongCall(
                        "cannot run " + file + ": its name must end in one of " + Languages.extensions()));
        Strategy chosen = choose("--strategy", strategy, Spelling.index(language.strategies()));
        String chosenAnalysis = choose("--analysis", analysis, Spelling.indexNames(language.analyses()));
        if (maxSteps < 1) {
            throw new WrongCall("--max-steps must be at least 1");
        }
        if (trace && strategy != null && chosen == Strategy.VALUE) {
            throw new WrongCall("--trace prints the small steps, which are lazy; leave out --strategy value");
        }
        if (trace && strategy != null && chosen == Strategy.NEED) {
            err().println("grader: the small steps are by name, and repeat the work that need would share");
        }
        String source = "";
        try {
            source = read();
            perform(language.parse(source), chosen, chosenAnalysis);
            return Exit.SUCCESS;
        } catch (Fault fault) {
            out().flush();
            err().println(printable(FaultReport.of(file, source, fault)));
            return Exit.FALLS_SHORT;
        }
    }

    private void perform(Program program, Strategy chosen, String chosenAnalysis) {
        if (analyze || analysis != null) {
            program.analyze(chosenAnalysis, new Budget(Limits.RUN)).forEach(this::print);
            if (!trace && call == null) {
                return;
            }
        }
        if (!untyped) {
            program.checkTypes(new Budget(Limits.RUN));
        }
        Program called = call == null ? program : calling(program, call);
        if (trace) {
            SmallSteps<?> rules = called.smallSteps()
                    .orElseThrow(() -> new WrongCall("--trace does not go with " + file + ": it has no small steps"));
            new TracePrinter<>(rules, new Budget(Limits.RUN), this::print).print(maxSteps);
        } else if (called.needsCall()) {
            err().println("grader: " + file + " only defines functions; add --analyze, or --call 'f(3)'");
        } else {
            called.run(chosen, new Budget(Limits.RUN.withSteps(maxSteps)), this::print)
                    .ifPresent(this::print);
        }
    }

    private Program calling(Program program, String expression) {
        try {
            Program called = program.calling(expression)
                    .orElseThrow(() -> new WrongCall("--call does not go with " + file + ", which is one term"));
            called.checkScope();
            return called;
        } catch (Fault fault) {
            throw new WrongCall(FaultReport.of("--call", expression, fault));
        }
    }

    private String read() {
        byte[] bytes = Inputs.bytes(file, MOST_BYTES);
        try {
            return TextFiles.decode(bytes);
        } catch (NotText notText) {
            throw new Fault(Fault.Kind.SYNTAX, Position.START, notText.reason());
        }
    }

    /** Not {@code println}, which would flush each of a million lines. */
    private void print(String line) {
        out().append(line).append('\n');
    }

    /** The option that was named, or else the first. */
    private <T> T choose(String flag, @Nullable String name, Map<String, T> options) {
        T option = name == null ? options.values().iterator().next() : options.get(name.toLowerCase(Locale.ROOT));
        if (option == null) {
            throw new WrongCall(flag + " must be one of " + String.join(", ", options.keySet()) + " for " + file);
        }
        return option;
    }
}
