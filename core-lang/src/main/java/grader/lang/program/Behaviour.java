package grader.lang.program;

import grader.lang.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** All that can be seen of a run: the lines that it prints, and how it ends. */
public record Behaviour(List<String> output, Ending ending) {
    /** How a run ends. */
    public sealed interface Ending {}

    /**
     * It gives a value.
     *
     * @param whole false when only the start of the value could be shown, as for an endless list
     */
    public record Returns(String value, boolean whole) implements Ending {
        public Returns(String value) {
            this(value, true);
        }
    }

    /** It stops on an error. */
    public record Fails(Fault fault) implements Ending {}

    /** It was proved to run for ever. */
    public record Loops() implements Ending {}

    /** It was proved to give no value, but it may fail after the limit instead of running for ever. */
    public record NeverReturns(Fault limit) implements Ending {}

    /** It passed a limit, and nothing is known of the rest. */
    public record Unknown(Fault limit) implements Ending {}

    public Behaviour {
        output = List.copyOf(output);
    }

    /** Watches a run, which is given a printer and gives back its value. */
    public static Behaviour of(Function<Consumer<String>, String> run) {
        List<String> output = new ArrayList<>();
        try {
            String value = run.apply(output::add);
            return new Behaviour(output, new Returns(value));
        } catch (Fault fault) {
            return stoppedBy(fault, output);
        }
    }

    /** A run that printed {@code output}, then met an error or a limit. */
    public static Behaviour stoppedBy(Fault fault, List<String> output) {
        return new Behaviour(output, fault.kind() == Fault.Kind.LIMIT ? new Unknown(fault) : new Fails(fault));
    }

    /** Whether the run was seen to its end, so that the output is all there is. */
    public boolean finished() {
        return (ending instanceof Returns returns && returns.whole()) || ending instanceof Fails;
    }
}
