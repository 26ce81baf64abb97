package grader.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code run}. Each language takes some of them, and refuses the others. */
final class RunOptions {
    @Parameters(paramLabel = "FILE", description = "The program.")
    String file = "";

    @Option(
            names = "--strategy",
            paramLabel = "value|name|need",
            description = "Need by default for .lazy, value for .pcf.")
    @Nullable
    String strategy;

    @Option(names = "--trace", description = "Print each reduction, each state, or each MIPS instruction.")
    boolean trace;

    @Option(names = "--analyze", description = "Print the signs, the type or the MIPS listing instead of running.")
    boolean analyze;

    @Option(names = "--analysis", paramLabel = "NAME", description = "For .sign: basic, branch or argument.")
    @Nullable
    String analysis;

    @Option(names = "--call", paramLabel = "CALL", description = "For .sign: what to evaluate, such as 'f(3)'.")
    @Nullable
    String call;

    @Option(
            names = "--option",
            paramLabel = "NAME",
            split = ",",
            description = "Turn on a variant of the rules or of the compiler.")
    List<String> variants = new ArrayList<>();

    @Option(names = "--untyped", description = "Run a program even if it is ill-typed.")
    boolean untyped;

    @Option(names = "--compile", description = "Print the target code: MIPS for .lazy, .vm for .expr.")
    boolean compile;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Stop after N steps: by default 50 million, or 100 million MIPS instructions.")
    @Nullable
    Long maxSteps;

    @Option(
            names = "--max-cycles",
            paramLabel = "N",
            description = "For MIPS: stop after N cycles, by default 200 million. Either limit alone lifts the other.")
    @Nullable
    Long maxCycles;

    @Option(names = "--dialect", paramLabel = "spim|mars", description = "For MIPS, spim by default.")
    @Nullable
    String dialect;

    @Option(names = "--stats", description = "For MIPS: print the counts of instructions and cycles.")
    boolean stats;

    @Option(names = "--checked", description = "For MIPS: report broken conventions and uninitialised reads.")
    boolean checked;

    /** Throws a {@link WrongCall} when an option is given along with something that it does not suit. */
    static void refuse(boolean given, String option, String other) {
        if (given) {
            throw new WrongCall(option + " does not go with " + other);
        }
    }

    /** The choice that was named, or else the first. */
    <T> T choose(String option, @Nullable String name, Map<String, T> choices) {
        T choice = name == null ? choices.values().iterator().next() : choices.get(name.toLowerCase(Locale.ROOT));
        if (choice == null) {
            throw new WrongCall(option + " must be one of " + String.join(", ", choices.keySet()) + " for " + file);
        }
        return choice;
    }
}
