package grader.lang.pcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.lang.program.Program;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Short ways for tests to read and run a program. */
final class Pcf {
    private Pcf() {}

    static Program parse(String text, String... options) {
        return new PcfLanguage().with(List.of(options)).parse(text);
    }

    static Budget budget() {
        return new Budget(Limits.GRADING);
    }

    static String run(Strategy strategy, String text, String... options) {
        return parse(text, options).run(strategy, budget(), line -> {}).orElseThrow();
    }

    static String value(String text, String... options) {
        return run(Strategy.VALUE, text, options);
    }

    static String types(String text, String... options) {
        return String.join(", ", parse(text, options).analyze("type", budget()));
    }

    /** Each world of the run, as a student writes it. */
    static List<String> worlds(Strategy strategy, String text, String... options) {
        List<String> worlds = new ArrayList<>();
        Consumer<Stepwise.Moment> watcher = moment -> worlds.add(moment.state().entrySet().stream()
                .map(place -> place.getKey() + "=" + place.getValue().show())
                .collect(Collectors.joining(" ")));
        parse(text, options).stepwise().orElseThrow().run(strategy, budget(), line -> {}, watcher);
        return worlds;
    }

    static void assertFault(Fault.Kind kind, String message, Runnable action) {
        assertThatThrownBy(action::run)
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.kind()).isEqualTo(kind));
    }
}
