package grader.grading.ocaml;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.grading.Check;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import grader.lang.source.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an author can set, and what they are told when it is wrong. */
class OcamlKindTest {
    private static Task task(String function, String prelude, String reference) {
        String keys =
                "kind: ocaml-function\ntitle: T\npoints: 2\nprelude: p.ml\nreference: r.ml\nfunctions:\n  - {name: f, "
                        + function + "}";
        return Exercise.load(Exercises.files(keys, "p.ml", prelude, "r.ml", reference))
                .taskFor("", "");
    }

    private static String told(Task task, String answer) {
        return task.grade(answer).checks().stream()
                .map(Check::message)
                .map(Text::en)
                .collect(joining(" "));
    }

    private static String summary(Task task, String answer) {
        return Exercises.summary(task.grade(answer));
    }

    @Test
    void shrinksRecordsAndFunctions() {
        Task task = task(
                "type: '(int -> bool) -> point list -> int'",
                "type point = {x : int; label : string option}",
                "let f p l = List.length (List.filter (fun e -> p e.x) l)");
        assertThat(told(task, "let f p l = min 1 (List.length (List.filter (fun e -> p e.x) l))"))
                .isEqualTo(
                        "`f (fun _ -> true) [{x = 0; label = None}; {x = 0; label = None}]` gives `1` instead of `2`.");
    }

    @Test
    void drawsTypesThatHoldEachOther() {
        Task task = task(
                "type: rose -> int",
                "type rose = Rose of char * forest and forest = Bare | Trees of rose list",
                "let rec f (Rose (_, r)) = match r with Bare -> 1 | Trees l -> List.fold_left (fun n t -> n + f t) 1 l");
        assertThat(told(task, "let f (Rose (_, r)) = match r with Bare -> 1 | Trees l -> 1 + List.length l"))
                .isEqualTo("`f (Rose ('a', Trees [Rose ('a', Trees [Rose ('a', Bare)])]))` gives `2` instead of `3`.");
    }

    @Test
    void judgesAProcedureByWhatItLeaves() {
        Task task = task("type: int array -> unit", "", "let f a = Array.iteri (fun i x -> a.(i) <- x + 1) a");
        assertThat(summary(task, "let f a = for i = 0 to Array.length a - 1 do a.(i) <- succ a.(i) done"))
                .isEqualTo("2");
        assertThat(told(task, "let f a = for i = 1 to Array.length a - 1 do a.(i) <- succ a.(i) done"))
                .isEqualTo("`f [|0|]` leaves `[|0|]` instead of `[|1|]`.");
    }

    @Test
    void changingAnInputDoesNotMisleadAProperty() {
        Task task = task(
                "type: int array -> int, property: 'fun a n -> if n = Array.fold_left (+) 0 a then Pass else Fail \"No.\"'",
                "",
                "");
        assertThat(summary(task, "let f = Array.fold_left (+) 0")).isEqualTo("2");
        assertThat(told(task, "let f a = Array.fill a 0 (Array.length a) 0; 0")).isEqualTo("`f [|1|]` gives `0`. No.");
    }

    @Test
    void anUndecidedOrBrokenPropertyIsNoZero() {
        String function = "type: int -> int, property: 'fun x y -> if x = y then Pass else %s'";
        assertThat(summary(task(function.formatted("Unsure \"Hm.\""), "", "let f x = x"), "let f x = -x"))
                .isEqualTo("needs-review 0");
        assertThat(summary(task(function.formatted("raise Exit"), "", "let f x = x"), "let f x = -x"))
                .isEqualTo("needs-review 0");
    }

    @Test
    void stateIsFreshAndSetUp() {
        Task task = task("type: int -> int", "", "let f x = x + 1");
        assertThat(summary(task, "let n = ref 0\nlet f x = incr n; x + !n\nlet () = ignore (f 1)"))
                .isEqualTo("2");
        assertThat(summary(task, "let n = ref 0\nlet init () = n := 1\nlet () = init ()\nlet f x = x + !n"))
                .isEqualTo("2");
        assertThat(summary(task, "let g = ref abs\nlet f x = !g x\nlet () = g := succ"))
                .isEqualTo("2");
    }

    @Test
    void weighsTheType() {
        Task task = task("type: \"'a list -> 'a list\"", "", "let f = List.rev");
        assertThat(summary(task, "let f = List.fold_left (fun r x -> x :: r) []"))
                .isEqualTo("2");
        assertThat(summary(task, "let rec f ?(onto = []) = function [] -> onto | x :: r -> f ~onto:(x :: onto) r"))
                .isEqualTo("2");
        assertThat(summary(task, "let f (l : int list) = List.rev l")).isEqualTo("1 not-general");
        assertThat(summary(task, "let f = List.length")).isEqualTo("0 wrong-type");
    }

    @Test
    void boundsLoopsAndHugeResults() {
        Task task = task(
                "type: int -> tree", "type tree = L | N of tree * tree", "let f x = if x > 0 then L else N (L, L)");
        assertThat(summary(task, "let rec f x = N (f x, L)")).isEqualTo("0 limit-exceeded");
        assertThat(summary(
                        task,
                        "let f _ = let rec big n = if n = 0 then L else let t = big (n - 1) in N (t, t) in big 60"))
                .isEqualTo("0 limit-exceeded");
    }

    @Test
    void aSlowFunctionGoesToAPerson() {
        Task task = task(
                "type: int -> int, precondition: 'fun n -> 0 <= n && n < 60', generator: 'fun size -> 2 * size'",
                "",
                "let f n = let rec go a b n = if n = 0 then a else go b (a + b) (n - 1) in go 0 1 n");
        assertThat(summary(task, "let rec f n = if n < 2 then n else f (n - 1) + f (n - 2)"))
                .isEqualTo("needs-review 0");
    }

    @Test
    void forbidsALibraryFunctionHoweverItIsNamedButNotTheStudentsOwn() {
        Task task = Exercises.shipped("ocaml-lists");
        assertThat(summary(task, "open List\nlet reverse l = rev l")).startsWith("0 forbidden");
        assertThat(summary(
                        task,
                        "let rec rev = function [] -> [] | x :: r -> rev r @ [x]\nlet reverse = rev\n"
                                + "let () = assert (reverse [1] = List.rev [1])"))
                .isEqualTo("2 missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            type: int                                        | let f = 1            | must be the type of a function
            type: int -> tre                                 | let f x = x          | functions.1.type` is wrong
            type: int -> bool                                | let f x = x + 1      | is not that of the reference
            type: int -> int                                 | let f x = x +        | key `reference` is wrong. Line 1
            type: int -> int                                 | let g x = x          | no reference defines `f`
            type: int -> int                                 | let rec f x = f x    | has a reference that stops
            type: int -> unit                                | let f = print_int    | changes no argument
            type: Buffer.t -> int                            | let f _ = 1          | abstract type
            type: int -> int, precondition: succ             | let f x = x          | must have the type `int -> bool`
            type: int -> int, precondition: fun _ -> false   | let f x = x          | has no input
            type: int -> int, generator: fun n -> 1 / n      | let f x = x          | raises `Division_by_zero`
            type: int -> int, property: fun _ _ -> Fail "No" | let f x = x          | does not pass the reference on `f 0`: No
            type: 'int -> (int, int) table'                  | let f x = [x, x]     | a table needs it
            type: int -> int, wieght: 2                      | let f x = x          | weight
            """)
    void namesAnAuthorsMistake(String function, String reference, String reason) {
        assertThatThrownBy(() -> task(function, "", reference))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(reason);
    }
}
