package grader.lang.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.lang.rules.proof.Search;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Symbols;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
    private static final String NUMBERS = "integers n\nt ::= z | s ( t ) | p ( t , t )\njudgement t -> t' gives t'\n";

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            names t                                   § 4 § a metavariable not yet declared
            e ::= e                                   § 4 § does not lead back
            e ::= a |                                 § 4 § does not lead back
            table G : t -> n                          § 4 § a sort of names or of integers
            table G : n -> q                          § 4 § a declared metavariable
            ts ::= t , ... ; t                        § 4 § only a sequence
            judgement t t                             § 4 § a new form
            judgement t ! gives n                     § 4 § a metavariable of that form
            judgement t !\\n| t ?                     § 5 § a new declaration
            binds t1 in t2 : p ( t1 , t2 )            § 4 § declared by `names`
            binds t1 in t2                            § 4 § expected `:`
            sugar two t means s(t1)                   § 4 § `t1` does not appear
            sugar two t                               § 4 § expected `means`
            spell z as                                § 4 § another spelling
            constant t0 = s(q)                        § 4 § cannot hold the metavariable `q`
            context E of                              § 4 § two slots
            s(t) -> zero                              § 4 § `zero` is neither a keyword
            n -> t\\n---\\ns(t) -> t                  § 4 § `n` is of the sort `n`
            t -> t\\n\\n--- A\\ns(t) -> t             § 4 § just above the next bar
            t -> t\\n--- A\\ns(t -> t                 § 6 § found `->`
            t -> t\\n--- A                            § 5 § a conclusion
            """)
    void refusesAnAuthorsMistakeAtItsLine(String lines, int line, String reason) {
        assertThatThrownBy(() -> RuleSystem.read(NUMBERS + lines.replace("\\n", "\n")))
                .isInstanceOfSatisfying(
                        Fault.class,
                        fault -> assertThat(fault.position().line()).isEqualTo(line))
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"imp", "lambda"})
    void aDamagedFileIsReadOrRefused(String name) throws IOException {
        List<String> lines =
                Files.readAllLines(Path.of("src/test/resources/grader/lang/rules", name + ".rules"), UTF_8);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            List<String> words =
                    new ArrayList<>(List.of(String.join(" \n ", lines).split(" +", -1)));
            words.set(
                    random.nextInt(words.size()), random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
            try {
                RuleSystem.read(String.join(" ", words));
            } catch (Fault fault) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 149);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t -> t'  if t -> t'",
                "t -> t'  if s(t) -> t'",
                "t -> t'  if p(t, t) -> t'",
                "t -> t2  if t -> t1, t1 -> t2",
                "t -> t\nt -> p(t1, t1)  if t -> t1",
                "judgement n ! t gives t\nt -> t'  if 2 ! t'\nn ! t  if n * n ! t",
                "table M : n -> t\njudgement M ! t gives t\nt -> t'  if ∅ ! t'\nM ! t  if n ∉ dom(M), M[n = z] ! t"
            })
    void rulesThatNeverEndMeetALimit(String rules) {
        RuleSystem system = RuleSystem.read(NUMBERS + rules);
        assertMeetsALimit(() -> Derive.results(system, "z -> _"));
    }

    @Test
    void deepAndAmbiguousTextsMeetALimit() {
        RuleSystem system = RuleSystem.read(NUMBERS + "sugar d t means p(t, t)\nsugar t1 t2 t3 means p(t1, p(t2, t3))");
        assertMeetsALimit(() -> Derive.judgement(system, "(".repeat(390) + "z"));
        assertMeetsALimit(() -> Derive.judgement(system, "(".repeat(100_000)));
        assertMeetsALimit(() -> Derive.judgement(system, "d ".repeat(60) + "z -> z"));
        assertMeetsALimit(() -> Derive.judgement(system, "z ".repeat(395) + "-> z"));
    }

    @Test
    void linesCanShareABudget() {
        RuleSystem system = RuleSystem.read(NUMBERS);
        Budget shared = new Budget(Limits.GRADING.withSteps(10));
        assertMeetsALimit(() -> Parser.ofTerms(system.grammar(), Symbols.read("s(s(z)) -> z"), Set.of())
                .chargedTo(shared)
                .whole(system.grammar().judgement()));
    }

    @Test
    void noTermHoldsItself() {
        Derive.assertGives(RuleSystem.read(NUMBERS + "z -> t  if t = s(t)"), "z ->", "none");
    }

    @Test
    void aSortHoldsOfPartsThatAreFoundLater() {
        RuleSystem system = RuleSystem.read(NUMBERS + "u ::= z | s ( u )\nz -> t  if u = s(t), t ∈ {p(z, z), s(z)}");
        Derive.assertGives(system, "z ->", "s(z)");
    }

    @Test
    void aSortMayStartWithItselfThroughAnother() {
        RuleSystem system = RuleSystem.read("""
                names x
                e ::= l | e !
                l ::= x | e . x
                judgement e -> x gives x
                e . x -> x
                """);
        Derive.assertGives(system, "a ! . b . c ! . d ->", "d");
    }

    @Test
    void aBodyTakesInWhatFollowsFromAnIncludedSortToo() {
        RuleSystem system = RuleSystem.read("""
                names x
                v ::= fun x -> e
                e ::= e e | x | v
                judgement e ! e' gives e'
                fun x -> e ! e
                """);
        Derive.assertGives(system, "fun a -> a (fun b -> b) c !", "(a (fun b -> b)) c");
    }

    @Test
    void substitutionLeavesLabelsAlone() {
        RuleSystem system = RuleSystem.read("""
                names x
                names l
                e ::= let x = e in e
                    | e . l | x
                binds x in e2 : let x = e1 in e2
                judgement e -> e' gives e'
                let x = e1 in e2 -> e2[x ← e1]
                """);
        Derive.assertGives(system, "let a = b in a.a ->", "b.a");
    }

    @Test
    void sharedEnvironmentsAreNotWalkedAgain() {
        RuleSystem system = RuleSystem.read("""
                integers n
                v ::= ⟨ E ⟩
                table E : n -> v
                judgement E ⊢ n -> n' gives n'
                E ⊢ 0 -> 0
                E ⊢ n -> n' + 1  if n > 0, E[n = ⟨E⟩] ⊢ n - 1 -> n'
                """);
        Search search = system.search(Derive.judgement(system, "∅ ⊢ 100 -> 100"), 200, new Budget(Limits.GRADING));
        assertThat(search.next()).isTrue();
    }

    /** On half of the usual stack. */
    private static void assertMeetsALimit(Runnable work) {
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        new Thread(null, task, "small stack", 512 * 1024).start();
        assertThatThrownBy(task::get)
                .cause()
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.kind()).isEqualTo(Fault.Kind.LIMIT));
    }
}
