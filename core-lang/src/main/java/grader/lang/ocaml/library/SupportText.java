package grader.lang.ocaml.library;

/** Private modules that the others are built on. */
final class SupportText {
    static final String RAW = """
        external freeze : bytes -> string = "identity"
        external thaw : string -> bytes = "identity"
        external bytes : int -> char -> bytes = "string.make"
        external length : string -> int = "string.length"
        external get : string -> int -> char = "string.get"
        external set : bytes -> int -> char -> unit = "string.set"
        external sub : string -> int -> int -> string = "string.sub"
        external blit : string -> int -> bytes -> int -> int -> unit = "string.blit"
        external array_sub : 'a array -> int -> int -> 'a array = "array.sub"
        let check caller size start n = if start < 0 || n < 0 || n > size - start then invalid_arg caller
        let rec search s i step c =
          if i < 0 || i >= length s then None else if get s i = c then Some i else search s (i + step) step c
        let forwards caller s i c = check caller (length s) i 0; search s i 1 c
        let backwards caller s i c = check caller (length s) (i + 1) 0; search s i (-1) c
        let found = function Some x -> x | None -> raise Not_found
        """;

    static final String BOTH_LISTS = """
        let rec fold caller f sum xs ys = match xs, ys with
          | x :: xs, y :: ys -> fold caller f (f sum x y) xs ys
          | [], [] -> sum
          | _ -> invalid_arg caller
        let rec exists caller test xs ys = match xs, ys with
          | x :: xs, y :: ys -> test x y || exists caller test xs ys
          | [], [] -> false
          | _ -> invalid_arg caller
        """;

    static final String SORTING = """
        (* A program can see which elements are compared, and which of two equal ones is kept. So these merge sorts
           cut a list where OCaml's do, and like them build runs that go up and down by turns. *)
        let rec onto list made = match list with [] -> made | x :: rest -> onto rest (x :: made)
        let runs two three first_wins drops order n list =
          let rec merge up xs ys made = match xs, ys with
            | [], rest | rest, [] -> onto rest made
            | x :: xs', y :: ys' ->
              let sign = order x y in
              if drops && sign = 0 then merge up xs' ys' (x :: made)
              else if first_wins up sign then merge up xs' ys (x :: made)
              else merge up xs ys' (y :: made) in
          let rec run up n list = match list with
            | x :: y :: rest when n = 2 -> two up x y, rest
            | x :: y :: z :: rest when n = 3 -> three up x y z, rest
            | _ ->
              let xs, rest = run (not up) (n / 2) list in
              let ys, rest = run (not up) (n - n / 2) rest in
              merge (not up) xs ys [], rest in
          if n < 2 then list else fst (run true n list)
        let precedes up sign = if up then sign <= 0 else sign > 0
        let stable order n list =
          let before up x y = precedes up (order x y) in
          let two up x y = if before up x y then [x; y] else [y; x] in
          let three up x y z =
            if before up x y then
              (if before up y z then [x; y; z] else if before up x z then [x; z; y] else [z; x; y])
            else if before up x z then [y; x; z]
            else if before up y z then [y; z; x]
            else [z; y; x] in
          runs two three precedes false order n list
        let unique order n list =
          let by up x y ifless ifsame ifmore =
            let sign = order x y in
            if sign = 0 then ifsame () else if precedes up sign then ifless () else ifmore () in
          let is list () = list in
          let two up x y = by up x y (is [x; y]) (is [x]) (is [y; x]) in
          let three up x y z =
            let last low high () = by up low z (is [low; z; high]) (is [low; high]) (is [z; low; high]) in
            by up x y
              (fun () -> by up y z (is [x; y; z]) (is [x; y]) (last x y))
              (fun () -> two up y z)
              (fun () -> by up x z (is [y; x; z]) (is [y; x]) (last y x)) in
          runs two three precedes true order n list
        """;

    private SupportText() {}
}
