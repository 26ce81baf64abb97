package grader.grading.systems;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Behaviour;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the languages' own parsers and interpreters make of generated texts. */
final class Runs {
    private static final Limits SHORT = Limits.GRADING.withSteps(1500);

    private Runs() {}

    /** Leaves out the few texts that are no programs. */
    static Map<String, Program> parsed(Language language, int count, Function<Dice, String> writer) {
        Map<String, Program> programs = new LinkedHashMap<>();
        for (int seed = 0; seed < count; seed++) {
            String text = writer.apply(new Dice(seed));
            try {
                programs.put(text, language.parse(text));
            } catch (Fault fault) {
                assertThat(fault.kind()).isEqualTo(Fault.Kind.SYNTAX);
            }
        }
        assertThat(programs.size()).isGreaterThan(count / 2);
        return programs;
    }

    /** Its value, {@code none} when it fails, and nothing when it goes on for long. */
    static Optional<String> value(Program program, Strategy strategy) {
        Behaviour.Ending ending = program.observe(strategy, SHORT).ending();
        if (ending instanceof Behaviour.Returns returns) {
            return Optional.of(returns.value());
        }
        return ending instanceof Behaviour.Fails ? Optional.of("none") : Optional.empty();
    }
}
