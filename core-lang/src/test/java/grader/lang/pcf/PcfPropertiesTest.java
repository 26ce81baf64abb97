package grader.lang.pcf;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.pcf.syntax.Printer;
import grader.lang.pcf.syntax.Source;
import grader.lang.pcf.syntax.Term;
import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Limits;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Properties of random programs, most of which are ill typed. */
class PcfPropertiesTest {
    private static final Limits SMALL = Limits.GRADING.withSteps(3000);
    private static final List<String> LEAVES = List.of("0", "1", "()", "x", "y", "r", "x", "y", "!r", "id");
    private static final List<String> FORMS = List.of(
            "@ + @",
            "@ - @",
            "@ * @",
            "@ @",
            "Fun x -> @",
            "Fun y -> @",
            "Fix y -> @",
            "Let x = @ In @",
            "Let y = @ In @",
            "Let y = Fun x -> @ In @",
            "Let r = Ref @ In @",
            "Ifz @ Then @ Else @",
            "Ref @",
            "!@",
            "r := @",
            "@ := @",
            "@; @",
            "(Fun x -> @) @");
    private static final String PRELUDE = "Let x = 2 ;; Let y = Fun x -> x ;; Let id = y ;; Let r = Ref 0 ;; ";

    private final Random random = new Random(4);

    private String term(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        String form = FORMS.get(random.nextInt(FORMS.size()));
        return "(" + Pattern.compile("@").matcher(form).replaceAll(hole -> term(depth - 1)) + ")";
    }

    @Test
    void aWellTypedProgramNeverGetsStuck() {
        int typed = 0;
        for (int i = 0; i < 12_000; i++) {
            String text = PRELUDE + term(1 + i % 4);
            String[] options = new PcfLanguage()
                    .options().stream().filter(option -> random.nextInt(4) == 0).toArray(String[]::new);
            Program program = Pcf.parse(text, options);
            if (program.typing(Pcf.budget()).orElseThrow().error().isEmpty()) {
                typed++;
                for (Strategy strategy : Strategy.values()) {
                    assertThat(program.observe(strategy, SMALL).ending())
                            .as("%s by %s with %s", text, strategy, List.of(options))
                            .isNotInstanceOf(Behaviour.Fails.class);
                }
            }
        }
        assertThat(typed).isGreaterThan(2000);
    }

    @Test
    void aPrintedTermIsReadBackAsItself() {
        for (int i = 0; i < 2000; i++) {
            Term term = read(term(4));
            String printed = Printer.show(term, Integer.MAX_VALUE);
            assertThat(shape(read(printed))).as(printed).isEqualTo(shape(term));
        }
    }

    private static Term read(String text) {
        return Source.parse(text, Set.of()).phrases().get(0).term();
    }

    /** The tree without its positions, and with {@code a; (b; c)} as {@code a; b; c}. */
    private static String shape(Term term) {
        List<String> parts = term.parts().stream().map(PcfPropertiesTest::shape).toList();
        if (term instanceof Term.Seq) {
            return String.join("; ", parts);
        }
        return parts.isEmpty() ? Printer.excerpt(term) : term.getClass().getSimpleName() + parts;
    }
}
