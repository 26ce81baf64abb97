package grader.lang.ocaml;

import java.util.List;
import java.util.Random;

/** Random expressions of type {@code int} that print, assign and raise, so that their order of evaluation shows. */
final class EffectfulTerms {
    static final String PRELUDE = """
        exception E of int
        type t = Z | P of int * int | Q of (int * int)
        type r = { a : int; mutable b : int }
        let cell = ref 0
        let say n = print_int n; print_char ' '; n
        let three x y z = x - 2 * y + 3 * z
        let staged x = ignore (say x); fun y -> x - y
        let attempt f =
          (try print_int (f ()) with E n -> print_int n | e -> print_string (Printexc.to_string e));
          print_newline ()
        """;

    /** {@code #} is a smaller expression, and {@code $} one that may use {@code x} too. */
    private static final List<String> FORMS = List.of(
            "# + #",
            "# * #",
            "# / #",
            "# - !cell",
            "!cell - #",
            "say #",
            "cell := #; #",
            "incr cell; #",
            "three # # #",
            "staged # #",
            "(ignore #; three #) # #",
            "# |> three # #",
            "# |> ( - ) #",
            "staged # @@ #",
            "let f = three # in f # #",
            "let x = # in $",
            "let x = # and y = # in $ + y",
            "let x, y = #, # in $ - y",
            "(fun x -> $) #",
            "let rec f x n = if n = 0 then $ else f $ (n - 1) in f # 2",
            "if # < # then # else #",
            "if # > 0 && # > 0 || # = # then # else #",
            "match #, # with (0, x | x, 1) -> $ | x, _ when $ > 2 -> # | _ -> #",
            "match P (#, #) with P (x, _) | Q (_, x) -> $ | Z -> 0",
            "match Q (#, #) with P (x, _) | Q (_, x) -> $ | Z -> 0",
            "match [#; #] @ # :: [] with x :: _ -> $ | [] -> 0",
            "match # with exception E x -> $ | 1 -> # | x -> $",
            "try # with E x when x > 1 -> $ | Division_by_zero -> #",
            "if # > 4 then raise (E #) else #",
            "[| #; #; # |].(# land 3)",
            "let v = [| 1; 2 |] in (ignore #; v).(# land 1) <- #; v.(0)",
            "{ b = #; a = # }.a",
            "let v = { a = #; b = # } in v.b <- #; { v with a = # }.b",
            "let sum = ref 0 in for x = # land 1 to # land 3 do sum := !sum + $ done; !sum",
            "let n = ref 2 in while ignore #; !n > 0 do decr n; ignore # done; #",
            "compare (#, #) (#, #)",
            "max # #",
            "String.length (string_of_int # ^ Printf.sprintf \"%d%d\" # #)",
            "List.fold_left (fun x y -> $ + y) # (List.map (fun x -> $) [#; #])",
            "let v = lazy # in Lazy.force v + # + Lazy.force v");

    private final Random random;

    EffectfulTerms(long seed) {
        random = new Random(seed);
    }

    String term(int depth, boolean bound) {
        if (depth == 0 || random.nextInt(6) == 0) {
            List<String> leaves = List.of("(say %d)", "(say %d)", "%d", "!cell", bound ? "x" : "max_int");
            return leaves.get(random.nextInt(leaves.size())).replace("%d", Integer.toString(random.nextInt(8)));
        }
        String form = FORMS.get(random.nextInt(FORMS.size()));
        StringBuilder text = new StringBuilder("(");
        for (int i = 0; i < form.length(); i++) {
            char each = form.charAt(i);
            text.append(each == '#' || each == '$' ? term(depth - 1, bound || each == '$') : String.valueOf(each));
        }
        return text.append(')').toString();
    }
}
