package grader.grading.systems;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.rules.RuleSystem;
import grader.lang.rules.proof.Search;
import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LazySystemsTest {
    /** The output of each derivation of a judgement that ends in a blank. */
    private static String outputs(String name, String judgement) {
        RuleSystem system = Systems.shipped(name);
        Search search =
                system.search(system.parse(system.grammar().judgement(), judgement), 50, new Budget(Limits.GRADING));
        List<String> outputs = new ArrayList<>();
        while (search.next()) {
            List<Term> parts =
                    search.unifier().resolve(search.proofs().get(0).goal()).parts();
            outputs.add(new Printer().show(parts.get(parts.size() - 1)));
        }
        assertThat(search.wasExhaustive()).isTrue();
        return outputs.isEmpty() ? "none" : String.join(" ; ", outputs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            ⊢ fun f -> fun x -> f (f x) : _                                    § ('a -> 'a) -> 'a -> 'a
            |- let x = (+ 1) 2 in ifz x [] (x :: []) : _                       § int list
            y : int, z : int list ⊢ match z with [] -> y | a :: b -> a + 1 : _ § int
            {g: int -> int} \\vdash fun l -> g 1 :: l : _                      § int list -> int list
            ∅ ⊢ fun x -> x x : _                                               § none
            ∅ ⊢ y : _                                                          § none
            """)
    void types(String judgement, String type) {
        assertThat(outputs("lazy-typing", judgement)).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let x = (+ 1) 2 in ifz x x 0 -> _                  § ifz (+ 1 2) (+ 1 2) 0
            ifz (3 - 4) a b -> _                               § ifz (-1) a b
            (fun x -> fun y -> x) y 2 -> _                     § (fun y_1 -> y) 2
            match 1 :: [] with [] -> 0 | a :: b -> f b a -> _  § f [] 1
            / 1 0 -> _                                         § none
            """)
    void reduces(String judgement, String next) {
        Solver solver = Solver.of("lazy-reduction");
        List<Term> step = solver.parse("_ -> " + next).parts();
        assertThat(solver.solve(judgement)).isEqualTo(next.equals("none") ? List.of() : List.of(step.subList(1, 2)));
    }
}
