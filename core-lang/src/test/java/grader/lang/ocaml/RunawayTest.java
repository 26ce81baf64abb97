package grader.lang.ocaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunawayTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            steps     § let rec f x = f x in f 0
            steps     § while true do try raise Exit with _ -> () done
            steps     § while true do try ignore (1 / 0) with _ -> () done
            steps     § let rec f () = try f () with _ -> () in while true do ignore (string_of_float 1e300) done
            steps     § let s = String.make 1000000 'a' in while s = s do () done
            steps     § let rec t n = if n = 0 then N else let s = t (n - 1) in B (s, s) in t 60 = t 60
            steps     § let c = { next = None } in c.next <- Some c; c = c
            recursion § let rec f x = 1 + f x in try f 0 with Stack_overflow | _ -> 0
            recursion § let rec f x = List.hd (List.map f [x]) in f 0
            recursion § let rec f () = try f () with _ -> () in f ()
            recursion § let rec f () = Lazy.force (lazy (f ())) in f ()
            memory    § Array.make max_int 0
            memory    § Array.make_matrix 100000 100000 0
            memory    § Hashtbl.create max_int
            memory    § String.make max_int 'a'
            memory    § let rec f s = f (s ^ s) in f "a"
            memory    § let rec f l = f (l @ l) in f [1]
            memory    § let rec f l = f (Array.make 1000 0 :: l) in f []
            memory    § let rec f g = let a = Array.make 1000 0 in f (fun () -> a.(0) + g ()) in f (fun () -> 0)
            memory    § let n = 9000000 in Array.make n 0, Array.make n 0, Array.make n 0, Array.make n 0
            memory    § Printf.sprintf "%*d" max_int 1
            memory    § String.concat (String.make 100000 'a') (List.init 100000 (fun _ -> ""))
            output    § while true do print_string "again" done
            output    § while true do prerr_string "again" done
            """)
    void endsInALimit(String limit, String expression) {
        assertThatThrownBy(() -> run("type t = N | B of t * t type c = { mutable next : c option };; " + expression))
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.kind()).isEqualTo(Fault.Kind.LIMIT))
                .hasMessageContaining(limit);
    }

    @Test
    void garbageCostsNoMemory() {
        assertThat(run("let n = ref 0;; for _ = 1 to 200 do n := !n + Array.length (Array.make 100000 0) done; !n"))
                .contains("20000000");
    }

    @Test
    void deepValuesAreComparedHashedAndShown() {
        String deep = "type t = Z | S of t * int let rec make n = if n = 0 then Z else S (make (n - 1), n);; ";
        assertThat(run(deep + "make 100000 = make 100000, Hashtbl.hash (make 100000) >= 0"))
                .contains("(true, true)");
        assertThat(run(deep + "make 100000").orElseThrow()).contains("...").hasSizeLessThan(2000);
    }

    @Test
    void longAndNestedTextsDoNotOverflowTheStack() {
        assertThat(run("let f x = x;; List.length [" + "f 1; ".repeat(20_000) + "]"))
                .contains("20000");
        assertThat(run("let n = ref 0;; " + "incr n; ".repeat(20_000) + "!n")).contains("20000");
        assertThat(run("let f x = x;; " + "1 + f (".repeat(70) + "0" + ")".repeat(70)))
                .contains("70");
    }

    private static Optional<String> run(String text) {
        return new OcamlLanguage().parse(text).run(Strategy.VALUE, new Budget(Limits.GRADING), line -> {});
    }
}
