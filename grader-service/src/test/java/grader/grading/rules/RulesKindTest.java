package grader.grading.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.grading.Check;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesKindTest {
    private static final Task TYPING = Exercises.shipped("lazy-typing-rules");
    private static final Task LISTS = Exercises.shipped("lazy-list-typing-rules");
    private static final Task MATCH = Exercises.shipped("lazy-match-rules");

    /** In the tables, a line break is written ¶. */
    private static String summary(Task task, String answer) {
        return Exercises.summary(task.grade(answer.replace("¶", "\n"))).replace(" missing-rule", "");
    }

    private static Check check(Task task, String answer, String construct) {
        return task.grade(answer).checks().stream()
                .filter(check -> check.name().en().equals(construct))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            Γ ⊢ x : τ   (x : τ ∈ Γ)                                                   § 1
            (x, τ) ∈ Γ¶---¶Γ ⊢ x : τ                                                  § 1
            x ∈ dom(Γ)¶---¶Γ ⊢ x : Γ(x)                                               § 1
            --- (Var) si Γ(x) = τ¶Γ ⊢ x : τ                                           § 1
            Γ(x) = τ¶--- T-Var¶Γ ⊢ x : τ                                              § 1
            Γ(v) = t ----- Γ ⊢ v : t                                                  § 1
            Γ ⊢ x : τ¶where Γ(x) = τ                                                  § 1
            Γ ⊢ n : Int                                                               § 1
            n entier¶---¶Γ ⊢ n : int                                                  § 1
            (Const) n : int                                                           § 1
            Γ ⊢ i : int  (i ∈ ℕ)                                                      § 1
            - Γ ⊢ n : int                                                             § 1
            **Int**: `Γ ⊢ n : int`                                                    § 1
            Γ ⊢ n : int -- constants are integers                                     § 1
            Γ ⊢ n : int¶---------¶Γ ⊢ x : Γ(x)                                        § 2
            Γ ⊢ p : int → int → int  pour p ∈ {+, -, ×, /}                            § 1
            Γ ⊢ (+) : int -> (int -> int) (same for -, *, /)                          § needs-review 0
            Γ ⊢ op : int -> int -> int   (op = +, -, *, /)                            § 1
            Γ ⊢ op : int -> int -> int, op ∈ {+, -, *, /}                             § 1
            Γ ⊢ op : int -> int -> int   for op in + - * /                            § 1
            Γ ⊢ op : int -> int -> int   si op ≠ ifz                                  § 1
            Γ ⊢ e1 : int  Γ ⊢ e2 : int¶---¶Γ ⊢ (op e1) e2 : int                       § 1
            Γ ⊢ e1 : int  Γ ⊢ e2 : int¶---¶Γ ⊢ e1 ⊕ e2 : int                          § 1
            Γ ⊢ ⊕ : int -> int -> int   (⊕ ∈ {+, -, ×, /})                            § 1
            Γ ⊕ x : a ⊢ e : b¶---¶Γ ⊢ fun x -> e : a -> b                             § 1
            Γ ⊢ n : entier                                                            § 1
            Γ ⊢ ifz : ∀α. int → α → α → α                                             § 1
            Γ ⊢ a : int, Γ ⊢ b : t, Γ ⊢ c : t => Γ ⊢ ifz a then b else c : t          § 1
            Γ ⊢ t1 : T1 -> T2  Γ ⊢ t2 : T1¶‾‾‾‾‾¶Γ ⊢ t1 t2 : T2                       § 1
            Γ ⊢ t1 : T1 -> T2  Γ ⊢ t2 : T1¶- - - - -¶Γ ⊢ t1 t2 : T2                   § 1
            Γ ⊢ e1 : τ1 -> τ2  Γ ⊢ e2 : τ1¶Γ ⊢ e1 e2 : τ2                             § 1
            Γ ⊢ e1 : τ1 -> τ2¶¶Γ ⊢ e2 : τ1¶¶---¶¶Γ ⊢ e1 e2 : τ2¶Done.                 § 1
            Γ ⊢ e1 : A & Γ ⊢ e2 : B & A = B -> C¶---¶Γ ⊢ e1(e2) : C                   § 1
            Γ' = Γ + x : τ_1   Γ' ⊢ e : τ₂¶---¶Γ ⊢ (fun x -> e) : τ1 -> τ2            § 1
            Γ ∪ {x : σ} ⊢ e : τ¶---¶Γ ⊢ fun x -> e : σ -> τ                           § 1
            x : σ, Γ ⊢ e : τ¶---¶Γ ⊢ fun x -> e : σ -> τ                              § 1
            (x : σ) :: Γ ⊢ e : τ¶---¶Γ ⊢ fun x -> e : σ -> τ                          § 1
            x : τ, Γ ⊢ e : σ¶---¶Γ ⊢ fun x -> e : σ -> τ                              § 0 wrong-result
            G ⊢ e : A, C = A -> B, G ⊢ f : C¶---¶G ⊢ f e : B                          § 1
            Γ ⊢ (fun x -> e2) e1 : τ¶---¶Γ ⊢ let x = e1 in e2 : τ                     § 1
            Γ ⊢ e1 : s  Γ, x : s ⊢ e2 : t¶---¶⊢ let x = e1 in e2 : t                  § 1
            if x : t is in G then G |- x : t                                          § 1
            for every type t, G |- ifz : int -> t -> t -> t                           § 1
            Γ ⊢ n : int   Γ ⊢ op : int → int → int (op ∈ {+,−,×,/})                   § 2
            Γ, x : a ⊢ e : b¶______fun¶Γ ⊢ fun x -> e : a -> b                        § 1
            Γ, x : a ⊢ e : b¶--- x ∉ dom(Γ)¶Γ ⊢ fun x -> e : a -> b                   § 1
            Γ ⊢ f : a -> b && Γ ⊢ e : a¶--¶Γ ⊢ f e : b                                § 1
            Γ ⊢ f : a -> b /\\ Γ ⊢ e : a ==> Γ ⊢ f e : b                              § 1
            Γ, x : a ⊢ e : b¶+++++¶Γ ⊢ fun x -> e : a -> b                            § needs-review 0
            ∅ ⊢ n : int                                                               § 0 wrongly-rejects
            Γ ⊢ + : int -> int -> int                                                 § 0
            Γ ⊢ ifz : int -> int -> int -> int                                        § 0 wrongly-rejects
            Γ ⊢ e1 : a  Γ ⊢ e2 : a -> b¶---¶Γ ⊢ e1 e2 : b                             § 0 wrongly-accepts
            Γ ⊢ e2[x <- e1] : τ¶---¶Γ ⊢ let x = e1 in e2 : τ                          § 0 wrongly-accepts
            x has the type τ in Γ¶---¶Γ ⊢ x : τ                                       § needs-review 0
            Γ ⊢ op : type(op)                                                         § needs-review 0
            I do not know.                                                            § unreadable 0
            """)
    void marksOneTypingRule(String answer, String summary) {
        assertThat(summary(TYPING, answer)).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            Γ ⊢ [ ] : list τ                                                          § 1
            Γ ⊢ [] : list(τ)                                                          § 1
            Γ ⊢ [] : τ liste                                                          § 1
            Γ ⊢ [] : [τ]                                                              § 1
            Γ ⊢ nil : τ list                                                          § 1
            Γ ⊢ cons : τ -> τ list -> τ list   (cons)                                 § 1
            Γ ⊢ l : a list  Γ ⊢ p : b  y : a list, x : a, Γ ⊢ q : b¶---¶Γ ⊢ match l with x :: y -> q | nil -> p : b § 2
            Γ ⊢ l : a list  Γ ⊢ p : b  y : a list, x : a, Γ ⊢ q : b¶---¶Γ ⊢ match l with x :: y -> p | nil -> q : b § 0 wrongly-rejects
            (::) : 'a -> 'a list -> 'a list                                           § 1
            Γ ⊢ h : τ  Γ ⊢ t : τ list¶---¶Γ ⊢ (:: h) t : τ list                       § 1
            Γ ⊢ [] : τ                                                                § 0 wrong-result
            Γ ⊢ :: : a -> b list -> b list                                            § 0 wrong-result
            """)
    void marksOneRuleOfLists(String answer, String summary) {
        assertThat(summary(LISTS, answer)).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            match [] with [] -> e2 | x :: y -> e3 ->_ε e2                             § 1
            match [] with [] -> e2 | x :: y -> e3 →ᵋ e2                               § 1
            match [] with [] -> e2 | x :: y -> e3 --eps--> e2                         § 1
            match [] with | [] -> e2 | _ :: _ -> e3 ~> e2.                            § 1
            Nil case: match [] with [] -> e2 | x :: y -> e3 -> e2    R1               § 1
            match [] with [] -> e2 | x :: y -> e3¶  -> e2  (the list is empty)        § 1
            match x :: y with [] -> a | h :: t -> b -> b[h := x][t := y]              § 1
            match p :: q with [] -> a | x :: y -> b -> b[x/p][y/q]                    § 1
            match p :: q with [] -> a | x :: y -> b -> b[x, y <- p, q]                § 1
            match p :: q with [] -> a | x :: y -> b -> b[(x, y) := (p, q)]            § 1
            match p :: q with [] -> a | x :: y -> b -> b[p, q / x, y]                 § 1
            match p :: q with [] -> a | x :: y -> b -> b[x, y <- q, p]                § 0 wrong-result
            match p :: q with [] -> a | x :: y -> b -> b[x, y <- p]                   § needs-review 0
            match p :: q with [] -> a | x :: y -> b -> b[x, y <- p, q]  si p et q sont des valeurs § needs-review 0
            match v1 :: v2 with [] -> a | x :: y -> b -> b[x, y <- v1, v2]            § needs-review 0
            match u :: v with [] -> a | x :: y -> b -> b[x, y <- u, v]                § 1
            match nil with x :: y -> b | nil -> a -> a   (nil)                        § 1
            E ::= ... | match E with x :: y -> e | [] -> e                            § 1
            match p :: q with [] -> a | x :: y -> b -> (b[y <- q])[x <- p]            § 1
            match p :: q with [] -> a | x :: y -> b -> let x = p in let y = q in b    § 1
            match p :: q with [] -> a | x :: y -> b -> b[x <- p]                      § 0 wrong-result
            match x :: y with [] -> a | x :: y -> b -> b                              § 0
            E := ... | match E with [] -> e2 | x :: y -> e3                           § 1
            E ::= ...¶  | (match E with [] -> e | x :: y -> e).                       § 1
            E → ... | match E with [] → e | x :: y → e                                § 1
            E ::= match E with []->e|x::y->e  -- the list is forced                   § 1
            New context: match E with [] → e2 | x :: y → e3                           § 1
            match [] with [] → a | x :: y → b¶ ε¶---> a                               § 1
            E ::= match E with ... | e E                                              § 0 wrongly-reduces
            E ::= match E with ... | match e with [] -> E | x :: y -> e               § 0 wrongly-reduces
            v ::= n | [] | e :: e¶E ::= □ | E e | match E with ...                    § 1
            e -> e'                                                                   § 0 wrong-result wrongly-reduces
            """)
    void marksOneReduction(String answer, String summary) {
        assertThat(summary(MATCH, answer)).isEqualTo(summary);
    }

    @Test
    void aWrongRuleIsShownOnASmallestTermWithItsLine() {
        Check let =
                check(TYPING, "Γ ⊢ n : int\n\nΓ, x:s ⊢ a : s   Γ, x:s ⊢ b : t\n--- Let\nΓ ⊢ let x = a in b : t", "let");
        assertThat(let.line()).isEqualTo(5);
        assertThat(let.message().en())
                .isEqualTo(
                        "Your rule `Let` on line 5 derives `∅ ⊢ let x = x in 1 : int`, but nothing should be derived for this term.");
    }

    @Test
    void aCounterexampleIsWrittenAsPeopleWriteIt() {
        assertThat(check(MATCH, "E ::= match E with ... | E :: e", "contexts")
                        .message()
                        .en())
                .contains("`(+) 1 2 :: [] ⟶ 3 :: []`");
    }

    @Test
    void aWordThatTheLanguageLacksIsNamed() {
        assertThat(check(TYPING, "Γ ⊢ ifz : bool -> t -> t -> t", "ifz")
                        .message()
                        .en())
                .contains("found `bool`");
    }

    @Test
    void aRuleForEveryTermSpoilsRightRules() {
        assertThat(TYPING.grade(TYPING.modelAnswer().orElseThrow() + "\n---\nΓ ⊢ e : τ")
                        .score())
                .isZero();
    }

    @Test
    void rulesThatDeriveForEverAreLeftToAPerson() {
        String branching = "Γ ⊢ n : a -> b, Γ ⊢ n : a => Γ ⊢ n : b\nΓ ⊢ n : a -> a => Γ ⊢ n : a\nΓ ⊢ x : Γ(x)";
        assertThat(summary(TYPING, branching)).isEqualTo("needs-review 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            {name: c, forms: fun x}     § cannot be read
            {name: c, forms: op}        § must list what to try for `op`
            {name: c, forms: 1 2}       § for which the system has no rule
            """)
    void anAuthorIsToldWhatIsWrong(String construct, String reason) {
        String keys =
                "kind: rules\ntitle: T\npoints: 1\nsystem: lazy-typing\njudgement: 'Γ ⊢ e : τ'\nterms: {Γ: ∅}\nconstructs: ";
        assertThatThrownBy(() -> Exercise.load(Exercises.files(keys + construct)))
                .hasMessageContaining(reason);
    }
}
