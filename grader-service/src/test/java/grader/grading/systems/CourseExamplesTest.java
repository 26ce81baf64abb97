package grader.grading.systems;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped systems on the examples of their courses, in the notations that people use. */
class CourseExamplesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            expr-evaluation § ⊢ def fact(n) := if n = 0 then 1 else n * fact(n - 1) val x = fact(2) ⇓ _ § 2
            expr-evaluation § ∅, fact ↦ (n, if n = 0 then 1 else n * fact(n-1)) ⊢ fact(5) ⇓ _ § 120
            expr-evaluation § |- 1 + 2 * 3 - 8 / 2 / 2 => _ § 5
            expr-evaluation § (x ↦ 1); (y ↦ 2) ⊢ x + 1 <= y ⇓ _ § true
            expr-evaluation § ⊢ if (if 0 < 1 then true else 21) then false else 42 ⇓ _ § false
            expr-evaluation § ⊢ 0 + true ⇓ _ § none
            expr-typing § ⊢ if (if 0 < 1 then true else 21) then false else 42 : _ § none
            expr-typing § x : int, b : bool |- let y := x in if b then y else 0 : _ § nat
            expr-typing § f : nat × bool → nat, ∅ ⊢ f(1, true) : _ § nat
            expr-typing § {f : int -> int} ⊢ def f(n) := if n = 0 then 1 else n * f(n - 1) : _ § nat -> nat
            pcf-evaluation § ∅, ∅ ⊢ Let x = Ref 0 In Let y = Ref 1 In (Ifz !x Then x Else y) := !x + 1 ↪ _, _ § () / {r1: 1, r2: 1}
            pcf-evaluation § {}, {} |- let x = ref 0 in let addx = fun y -> !x + y in x := 3; addx 1 -> _, _ § 4 / {r1: 3}
            pcf-evaluation § [f = <x . x -1 . {}>], {(r, 2)} ⊢ f 5 ↪ _, _ § 4 / {r: 2}
            pcf-evaluation § ∅, ∅ ⊢ (Fix p -> Fun x -> Ifz x Then 1 Else 2 * p (x-1)) 5 ↪ _, _ § 32 / ∅
            pcf-evaluation-by-name § ∅, ∅ ⊢ Let x = Ref 0 In x := 1; !x ↪ _, _ § 0 / {r1: 1, r2: 0}
            aps-typing § ⊢ [CONST x int 1; ECHO (add x -2)] : _ § void
            aps-typing § Γ₀[x : (ref int)] ⊢_{EXPR} [y : int] (lt x y) : _ § (int -> bool)
            aps-typing § G0, f : int * int -> int |-_expr (f 1 (f 2 3)) : _ § int
            aps-typing § Γ0 ⊢ (not true) : _ § bool
            aps-typing § ⊢ [CONST x int 1; SET x 2] : _ § none
            aps-evaluation § ⊢ [VAR x int; SET x 2; ECHO x; ECHO (mul x x);] ⇝ (_, _) § {0: inZ (2)} / 4 . 2 . ε
            aps-evaluation § x = inA(0), [0 = 7] |-expr (add x 1) ~> (_, _) § inZ (8) / {0: inZ (7)}
            aps-evaluation § ∅, ∅ ⊢expr (alloc 2) ⇝ (_, _) § inB (0) / {0: inZ (2), 1: any, 2: any}
            lazy-reduction § ifz -1 x y -> _ § y
            """)
    void derives(String system, String judgement, String outputs) {
        assertThat(Solver.of(system).show(judgement)).isEqualToIgnoringWhitespace(outputs);
    }
}
