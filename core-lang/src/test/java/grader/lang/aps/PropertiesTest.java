package grader.lang.aps;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.aps.syntax.Parser;
import grader.lang.aps.syntax.Printer;
import grader.lang.program.Behaviour;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PropertiesTest {
    private static final int PROGRAMS = 150;

    @Test
    void aWellTypedProgramDoesNotGetStuckAndCallsKeepTheOrderOfEffects() {
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String text = new RandomPrograms(seed, false).program();
            Behaviour behaviour = Aps.observe(text);
            assertThat(behaviour.ending()).as(text).isInstanceOf(Behaviour.Returns.class);
            assertThat(Aps.observe(new RandomPrograms(seed, true).program()))
                    .as(text)
                    .isEqualTo(behaviour);
        }
    }

    @Test
    void aPrintedProgramIsTheSameProgram() {
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String text = new RandomPrograms(seed, false).program();
            assertThat(Printer.show(Parser.program(text))).isEqualTo(text.replace('\n', ' '));
        }
    }

    @Test
    void goingOnFromTheTrueStateChangesNothing() {
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String text = new RandomPrograms(seed, false).program();
            List<String> output = new ArrayList<>();
            Stepwise steps = Aps.LANGUAGE.parse(text).stepwise().orElseThrow();
            steps.run(Strategy.VALUE, Aps.budget(), output::add, moment -> moment.overwrite(moment.state()));
            assertThat(output).as(text).isEqualTo(Aps.observe(text).output());
        }
    }

    @Test
    void aProgramWithOneWordChangedIsRefusedOrRunsSafely() {
        Random random = new Random(1);
        List<String> words = List.of("x", "u", "f", "p", "true", "int", "bool", "void", "len", "alloc", "nth", "add");
        int refused = 0;
        for (int seed = 0; seed < 10 * PROGRAMS; seed++) {
            String text = new RandomPrograms(seed, false).program();
            List<MatchResult> found =
                    Pattern.compile("[a-z]+").matcher(text).results().toList();
            MatchResult word = found.get(random.nextInt(found.size()));
            String changed = text.substring(0, word.start())
                    + words.get(random.nextInt(words.size()))
                    + text.substring(word.end());
            try {
                Aps.output(changed);
            } catch (Fault onlyKindOfFailure) {
                refused++;
            }
        }
        assertThat(refused).isBetween(5 * PROGRAMS, 10 * PROGRAMS - 50);
    }
}
