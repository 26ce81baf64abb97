package grader.lang.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems that Grader does not ship, written as the manual says. */
class NewSystemsTest {
    private static final RuleSystem IMP = Derive.resource("imp");
    private static final RuleSystem LAMBDA = Derive.resource("lambda");

    @Test
    void theManualsExampleDerivesWhatItSays() throws IOException {
        String manual = Files.readString(Path.of("../docs/rule-systems.md"), UTF_8);
        Matcher example =
                Pattern.compile("(?s)```rules(.*?)```\\s*This derives `(.*?)`").matcher(manual);
        assertThat(example.find()).isTrue();
        assertThat(Derive.results(RuleSystem.read(example.group(1)), example.group(2)))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            ⟨1 + 2 × 3 - x, x ↦ 4⟩ ⇓                                        § 3
            ⟨x, ∅⟩ ⇓                                                        § none
            ⟨1 ≤ 0 ∨ ¬ x = 2 ∧ true, {x = 1}⟩ ⇓                             § true
            ⟨y := 1; while 1 ≤ x do (y := y × x; x := x - 1), [x ↦ 5]⟩ ⇓    § {x = 0, y = 120}
            <if not x <= 0 and true then y := 1 else skip; z := 2, x = 0> => § {z = 2, x = 0}
            ⟨repeat x := x + 1 until 3 ≤ x, x ↦ 0⟩ ⇓                        § {x = 3}
            """)
    void runsImp(String start, String result) {
        Derive.assertGives(IMP, start, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            ⊢ λp:unit × (unit → unit). (snd p, fst p) :                       § unit × (unit → unit) → (unit → unit) × unit
            |- \\s:unit + unit. case s of inl a => inr a | inr b => inl b :   § unit + unit -> unit + unit
            ⊢ fst () :                                                        § none
            ⊢ case inl () of inl a ⇒ a a | inr b ⇒ b :                        § none
            (λx:unit. x) (fst ((), ())) →                                     § (λx:unit. x) ()
            (fst ((), ()), snd ((), ())) →                                    § ((), snd ((), ()))
            case inr (inl ()) of inl a ⇒ a | inr a ⇒ (a, λa:unit. a) →        § (inl (), λb:unit. b)
            (λx:unit. λy:unit. x y y_1) (λz:unit. y) →                        § λw:unit. (λz:unit. y) w y_1
            (inl (), ()) →                                                    § none
            """)
    void typesAndReducesLambdaTerms(String start, String result) {
        Derive.assertGives(LAMBDA, start, result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x1:unit |- \\y':unit*unit. x1 : unit*unit -> unit",
                "x₁ : unit \\vdash \\lambda y′ : unit \\times unit . x₁ : unit \\times unit \\to unit",
                "{x1 ↦ UNIT}\u00a0⊢ (λy’:(unit × unit). x1) : unit × unit ⟶ unit  # a comment"
            })
    void spellingsAgree(String text) {
        assertThat(Derive.judgement(LAMBDA, text))
                .isEqualTo(Derive.judgement(LAMBDA, "x1:unit ⊢ λy':unit×unit. x1 : unit×unit → unit"));
    }

    @Test
    void oneSystemServesManyThreads() {
        IntStream.range(0, 100)
                .parallel()
                .forEach(count -> Derive.assertGives(
                        IMP,
                        "⟨while 1 ≤ x do (y := y + 2; x := x - 1), {x = " + count + ", y = 0}⟩ ⇓",
                        "{x = 0, y = " + 2 * count + "}"));
    }
}
