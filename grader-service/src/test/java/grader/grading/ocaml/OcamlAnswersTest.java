package grader.grading.ocaml;

import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Check;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.Task;
import grader.grading.kind.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How answers to the shipped exercises are read and marked. */
class OcamlAnswersTest {
    private static final Task OPERATORS = Exercises.shipped("sign-ocaml-operators");
    private static final Task EXPR = Exercises.shipped("sign-ocaml-expr");
    private static final Task PROGRAM = Exercises.shipped("sign-ocaml-program");

    private static final String ADD = """
            let sign_add a b = match a, b with
              | Bot, _ | _, Bot -> Bot
              | Zero, s | s, Zero -> s
              | _ -> if a = b then a else Top
            """;
    private static final String SUB = "let sign_sub a b = sign_add a (match b with Pos -> Neg | Neg -> Pos | s -> s)\n";
    private static final String JOIN = "let join a b = if a = Bot then b else if b = Bot || a = b then a else Top\n";
    private static final String WALK = """
            let rec expr f = function
              | Const n -> if n = 0 then Zero else if n > 0 then Pos else Neg
              | Var _ -> Top
              | Call (g, _) -> f g
              | Binop (Add, a, b) -> sign_add (expr f a) (expr f b)
              | Binop (Sub, a, b) -> sign_sub (expr f a) (expr f b)
              | Binop (Mul, a, b) -> sign_mul (expr f a) (expr f b)
              | Binop (Div, a, b) -> sign_div (expr f a) (expr f b)
              | Ifzero (_, a, b) -> join (expr f a) (expr f b)
            """;

    /** The body of a function of {@code p} that leaves the signs in the association list {@code t}. */
    private static final String SOLVE = """
              let rec fix t =
                let next = List.map (fun d -> d.name, expr (fun f -> List.assoc f t) d.body) p in
                if next = t then t else fix next in
              let t = fix (List.map (fun d -> d.name, Bot) p) in
            """;

    /** Guesses a sign from the values at a few arguments. */
    private static final String SAMPLED = """
            let rec value call x = function
              | Const n -> n
              | Var _ -> x
              | Call (f, a) -> call f (value call x a)
              | Ifzero (c, a, b) -> value call x (if value call x c = 0 then a else b)
              | Binop (op, a, b) ->
                (match op with Add -> (+) | Sub -> (-) | Mul -> ( * ) | Div -> (/)) (value call x a) (value call x b)
            let sampled call e =
              let at x = try expr (fun _ -> Top) (Const (value call x e)) with Division_by_zero | Not_found -> Bot in
              List.fold_left join Bot (List.map at [0; 1; -1; 2; -2; 3; -3; 7; -7; 4321])
            """;

    private static String summary(Task task, String answer, String... earlier) {
        return Exercises.summary(task.grade(answer, List.of(earlier)));
    }

    private static Check firstLoss(Result result) {
        return result.checks().stream()
                .filter(check -> check.verdict() != Verdict.RIGHT)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Voici ma réponse :\n%s\nOn en déduit l'autre, c'est \"facile.\n%s\nLe cas Bot est absorbant.",
                "sign_add : sign -> sign -> sign\n%s\nsign_sub : sign -> sign -> sign\n%s",
                "a)\n%s\nb)\n%s",
                "let us start\n%sand finally\n%s\nand that is all",
                "%spuis\n%sQ.E.D.",
                "%s?\n%s\nCQFD",
                "module Signs = struct\n%s%send",
                "%s\non passe ensuite à la soustraction\n%s",
                "```ocaml\n%s```\nthen\n```\n%s```",
                "type sign = Top | Pos | Zero | Neg | Bot and pair = sign * sign\n%s%s",
                "%s%slet rec forever () = forever ()\nlet () = forever ()\nlet t = failwith \"test\";;\nsign_add 1 2;;",
                "# %s;;\nval sign_add : sign -> sign -> sign = <fun>\n# %s;;",
                "module List = struct end\ntype t = Some | None\n%s%s"
            })
    void skipsWhatAMarkerWouldSkip(String layout) {
        assertThat(summary(OPERATORS, layout.replaceFirst("%s", ADD).replaceFirst("%s", SUB)))
                .isEqualTo("4");
    }

    @Test
    void findsARightFunctionUnderAnotherNameButCreditsNoHelper() {
        assertThat(summary(OPERATORS, (ADD + SUB).replace("sign_", "signe_"))).isEqualTo("4");
        assertThat(summary(OPERATORS, ADD + JOIN)).isEqualTo("2 missing");
    }

    @Test
    void aMistakeInTheFirstFunctionIsNotChargedToTheSecond() {
        assertThat(summary(OPERATORS, "let sign_add _ _ = Top\n" + SUB)).isEqualTo("2 constant");
        assertThat(summary(OPERATORS, "let sign_add a b = a + Top\n" + SUB)).isEqualTo("2 ill-typed");
    }

    @Test
    void theReferenceCannotBeNamed() {
        assertThat(summary(OPERATORS, "let sign_add a b = sign_add a b\nlet sign_sub = Grader_reference.sign_sub"))
                .isEqualTo("0 ill-typed");
        assertThat(summary(PROGRAM, "let mine p = analyse p")).isEqualTo("0 ill-typed");
    }

    @Test
    void aTypeErrorIsToldAtItsOwnLine() {
        Check check = firstLoss(EXPR.grade("\n" + JOIN + WALK.replace("Var _ -> Top", "Var _ -> 0")));
        assertThat(check.mistake()).isEqualTo("ill-typed");
        assertThat(check.line()).isEqualTo(5);
    }

    @Test
    void anUnsoundSignIsRefutedInBothTongues() {
        Check check = firstLoss(EXPR.grade(JOIN + WALK.replace("Var _ -> Top", "Var _ -> Pos")));
        assertThat(check.message().en())
                .isEqualTo("`expr (fun _ -> Bot) (Var \"x\")` gives `Pos`. That is false: with x = 0, the value is 0.");
        assertThat(check.message().fr()).endsWith("C'est faux : avec x = 0, la valeur est 0.");
    }

    @Test
    void aSharperTrueSignEarnsFullMarks() {
        String folds = "  | Binop (Sub, Const m, Const n) -> expr f (Const (m - n))\n  | Var _";
        assertThat(summary(EXPR, JOIN + WALK.replace("  | Var _", folds))).isEqualTo("5");
    }

    @Test
    void usesHelpersOfEarlierAnswersAndRightVersionsOfTheirFunctions() {
        assertThat(summary(EXPR, WALK)).isEqualTo("needs-review 0");
        assertThat(summary(EXPR, WALK, "f: Neg", "let sign_add _ _ = Pos\n" + JOIN))
                .isEqualTo("5");
        assertThat(summary(EXPR, WALK, "let join a b = a +")).isEqualTo("needs-review 0");
        String tupled = JOIN + WALK.replace("sign_add (expr f a) (expr f b)", "sign_add (expr f a, expr f b)");
        assertThat(summary(EXPR, tupled, "let sign_add (a, b) = if a = Bot then b else Pos"))
                .isEqualTo("5");
        assertThat(summary(PROGRAM, "let rec expr f e = oops\nlet go p =" + SOLVE + "t"))
                .isEqualTo("5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let go p = %s fun f -> List.assoc_opt f t",
                "let go p = %s Array.of_list t",
                "let go p = %s ref (List.map (fun (f, s) -> f, ref s) t)",
                "let go p = %s List.map snd t",
                "let go p = %s List.map (fun d -> d, List.assoc d.name t) p",
                "let go p = %s List.filter (fun (_, s) -> s <> Bot) t",
                "let signs = Hashtbl.create 1\nlet go p = %s List.iter (fun (f, s) -> Hashtbl.add signs f s) t",
                "module M = Map.Make (struct type t = string let compare = compare end)\n"
                        + "let go p = %s List.fold_left (fun m (f, s) -> M.add f s m) M.empty t",
                "let go p = %s t\nlet bottom p = List.map (fun d -> d.name, Bot) p\nlet test = go example"
            })
    void readsAnyCommonTable(String layout) {
        assertThat(summary(PROGRAM, layout.replace("%s", SOLVE))).isEqualTo("5");
    }

    @Test
    void readsHelpersThatFollowTheirUseAndStubsOfGivenFunctions() {
        assertThat(summary(EXPR, WALK + "\noù join est définie par\n" + JOIN)).isEqualTo("5");
        String inline = WALK.replace("let rec expr f =", "let rec expr f = " + JOIN + " in");
        assertThat(summary(EXPR, "let sign_mul a b = ...\n" + inline)).isEqualTo("5");
        assertThat(summary(EXPR, "let sign_div _ _ = assert false\n" + inline)).isEqualTo("5");
    }

    @Test
    void aBrokenEarlierFunctionDoesNotHideTheAnswersOwnError() {
        Result result = EXPR.grade(WALK.replace("join (", "jion ("), List.of("let sign_add a b = a +"));
        assertThat(Exercises.summary(result)).isEqualTo("needs-review 0");
        assertThat(firstLoss(result).message().en()).startsWith("Line 9").contains("jion");
    }

    @Test
    void aTableOfAnotherDesignGoesToAPerson() {
        assertThat(summary(PROGRAM, "type table = T of (string * sign) list\nlet go p =" + SOLVE + "T t"))
                .isEqualTo("needs-review 0");
        assertThat(summary(PROGRAM, "let go (p : program) = List.length p")).isEqualTo("0 missing");
    }

    @Test
    void aRightAnalysisThatRecomputesIsNotTakenForALoop() {
        String closures = """
                let go p =
                  let rec fix env =
                    let next f = expr env (List.find (fun d -> d.name = f) p).body in
                    if List.for_all (fun d -> next d.name = env d.name) p then env else fix next in
                  fix (fun _ -> Bot)
                """;
        assertThat(PROGRAM.grade(closures).checks())
                .extracting(Check::verdict)
                .isSubsetOf(Verdict.RIGHT, Verdict.NEEDS_REVIEW);
    }

    @Test
    void aGuessThatIsNearlyConstantEarnsNoHalves() {
        assertThat(summary(EXPR, "let expr _ = function Const 0 -> Zero | _ -> Top"))
                .isEqualTo("0 partly-right");
    }

    @Test
    void aNameThatIsMissingOrMisspeltGoesToAPerson() {
        assertThat(summary(EXPR, JOIN + WALK.replace("let rec", "let"))).isEqualTo("needs-review 0");
        assertThat(summary(EXPR, JOIN + WALK.replace("Ifzero", "IfZero"))).isEqualTo("needs-review 0");
        assertThat(summary(
                        PROGRAM, "let go p =" + SOLVE + "List.fold_left (fun m (f, s) -> Smap.add f s m) Smap.empty t"))
                .isEqualTo("needs-review 0");
        assertThat(summary(OPERATORS, ADD + "let sign_sub a b = sign_add a (oppose b)\noù oppose échange Pos et Neg."))
                .isEqualTo("needs-review 2");
    }

    @Test
    void aMatchThatTakesTheOuterCasesGoesToAPerson() {
        String inner = "  | Var x -> match x with\n      | \"\" -> Top\n      | _ -> Top\n";
        Check check = firstLoss(EXPR.grade(JOIN + WALK.replace("  | Var _ -> Top\n", inner)));
        assertThat(check.verdict()).isEqualTo(Verdict.NEEDS_REVIEW);
        assertThat(check.message().en()).contains("parentheses");
        assertThat(summary(EXPR, JOIN + WALK.replace("| Var _", "| Add"))).isEqualTo("0 ill-typed");
    }

    @Test
    void aMissingCaseIsToldAtItsMatchAndGoesToAPersonWhenItIsSaidToBeAlike() {
        String partial = JOIN + WALK.replaceAll(".*Binop \\((Mul|Div).*\n", "");
        assertThat(summary(EXPR, partial)).isEqualTo("3.5 exception");
        assertThat(firstLoss(EXPR.grade(partial)).message().en()).contains("finds no case that fits at line 2");
        assertThat(summary(EXPR, partial + "(* de même pour Mul et Div *)")).isEqualTo("needs-review 3.5");
    }

    @Test
    void aRemarkBetweenTwoCasesHidesNeither() {
        assertThat(summary(EXPR, JOIN + WALK.replace("  | Ifzero", "Il reste la conditionnelle :\n  | Ifzero")))
                .isEqualTo("5");
    }

    @Test
    void aFunctionThatCannotBeReadIsUnreadableDespiteItsHelper() {
        assertThat(EXPR.grade(JOIN + WALK.replace("-> Top", "-> (Top")).status())
                .isEqualTo(Status.UNREADABLE);
    }

    @Test
    void aTableThatIsNotReturnedGoesToAPersonAndItsHelperIsNotMarked() {
        String init = "let init p = List.map (fun d -> d.name, Bot) p\n";
        assertThat(summary(PROGRAM, init + "let go p =" + SOLVE + "ignore t")).isEqualTo("needs-review 0");
    }

    @Test
    void readsTheLibraryUnderItsOldName() {
        assertThat(summary(PROGRAM, "let go p =" + SOLVE + "List.sort Pervasives.compare t"))
                .isEqualTo("5");
    }

    @Test
    void aSubtractionThatAddsEarnsLittle() {
        assertThat(summary(OPERATORS, ADD + "let sign_sub = sign_add")).isEqualTo("2.4 wrong-result partly-right");
    }

    @Test
    void theSignOfAnExpressionThatIsNeitherProvedNorRefutedGoesToAPerson() {
        String sampling = SAMPLED + """
        let expr f e = try sampled (fun _ _ -> raise Exit) e with Exit -> expr f e
        """;
        Check check = firstLoss(EXPR.grade(JOIN + WALK + sampling));
        assertThat(check.verdict()).isEqualTo(Verdict.NEEDS_REVIEW);
        assertThat(check.message().en()).contains("neither proved nor refuted");
        assertThat(summary(EXPR, JOIN + WALK + sampling.replace("; 4321", "")))
                .isEqualTo("needs-review 2 wrong-result");
    }

    @Test
    void theSignOfAFunctionThatIsNeitherProvedNorRefutedGoesToAPerson() {
        String sampling = SAMPLED + """
        let go p =
          let rec call depth f x =
            if depth > 40 then raise Not_found
            else value (call (depth + 1)) x (List.find (fun d -> d.name = f) p).body in
        """ + SOLVE + """
          let sharper d = function Top when List.length p = 2 -> sampled (call 0) d.body | s -> s in
          List.map2 (fun d (f, s) -> f, sharper d s) p t
        """;
        assertThat(PROGRAM.grade(JOIN + sampling).checks())
                .anyMatch(check -> check.verdict() == Verdict.NEEDS_REVIEW
                        && check.message().en().contains("neither proved nor refuted"));
        assertThat(summary(PROGRAM, JOIN + sampling.replace("; 4321", ""))).isEqualTo("4 wrong-result");
    }

    @Test
    void anUnsupportedConstructIsNamed() {
        Check check = firstLoss(OPERATORS.grade(ADD + "let sign_sub a b = (object method it = a end)#it"));
        assertThat(check.verdict()).isEqualTo(Verdict.NEEDS_REVIEW);
        assertThat(check.message().en()).contains("object");
    }
}
