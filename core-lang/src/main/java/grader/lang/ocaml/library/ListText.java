package grader.lang.ocaml.library;

/** Lists and sequences. */
final class ListText {
    static final String SEQ = """
        type 'a t = unit -> 'a node
        and 'a node = Nil | Cons of 'a * 'a t
        let empty : 'a t = fun () -> Nil
        let cons x rest : 'a t = fun () -> Cons (x, rest)
        let return x = cons x empty
        let rec append (first : 'a t) (second : 'a t) : 'a t = fun () -> match first () with
          | Nil -> second ()
          | Cons (x, rest) -> Cons (x, append rest second)
        let rec map f (seq : 'a t) : 'b t = fun () -> match seq () with
          | Nil -> Nil
          | Cons (x, rest) -> Cons (f x, map f rest)
        let rec filter_map f (seq : 'a t) : 'b t = fun () -> match seq () with
          | Nil -> Nil
          | Cons (x, rest) -> match f x with
            | Some y -> Cons (y, filter_map f rest)
            | None -> filter_map f rest ()
        let filter keep seq = filter_map (fun x -> if keep x then Some x else None) seq
        let rec flat_map (f : 'a -> 'b t) (seq : 'a t) : 'b t = fun () -> match seq () with
          | Nil -> Nil
          | Cons (x, rest) -> append (f x) (flat_map f rest) ()
        let concat_map = flat_map
        let concat seqs = flat_map (fun seq -> seq) seqs
        let rec fold_left f sum (seq : 'b t) = match seq () with
          | Nil -> sum
          | Cons (x, rest) -> fold_left f (f sum x) rest
        let iter f seq = fold_left (fun () x -> f x) () seq
        let rec unfold f state : 'a t = fun () -> match f state with
          | None -> Nil
          | Some (x, next) -> Cons (x, unfold f next)
        """;

    static final String LIST = """
        type 'a t = 'a list
        let length list =
          let rec count n = function [] -> n | _ :: rest -> count (n + 1) rest in
          count 0 list
        let rec compare_lengths xs ys = match xs, ys with
          | [], [] -> 0
          | [], _ -> -1
          | _, [] -> 1
          | _ :: xs, _ :: ys -> compare_lengths xs ys
        let rec compare_length_with list n = match list with
          | [] -> compare 0 n
          | _ :: rest -> if n <= 0 then 1 else compare_length_with rest (n - 1)
        let cons x rest = x :: rest
        let hd = function x :: _ -> x | [] -> failwith "hd"
        let tl = function _ :: rest -> rest | [] -> failwith "tl"
        let rec nth_opt list n = match list with
          | _ when n < 0 -> invalid_arg "List.nth"
          | [] -> None
          | x :: rest -> if n = 0 then Some x else nth_opt rest (n - 1)
        let nth list n = match nth_opt list n with Some x -> x | None -> failwith "nth"
        let rec rev_append list onto = match list with [] -> onto | x :: rest -> rev_append rest (x :: onto)
        let rev list = rev_append list []
        let append xs ys = xs @ ys
        let init n f =
          let rec from i made = if i = n then rev made else from (i + 1) (f i :: made) in
          if n < 0 then invalid_arg "List.init" else from 0 []
        let rec fold_left f sum = function [] -> sum | x :: rest -> fold_left f (f sum x) rest
        let rec fold_right f list last = match list with [] -> last | x :: rest -> f x (fold_right f rest last)
        let concat lists = fold_right append lists []
        let flatten = concat
        let rec iter (f : 'a -> unit) = function [] -> () | x :: rest -> f x; iter f rest
        let iteri (f : int -> 'a -> unit) list =
          let rec from i = function [] -> () | x :: rest -> f i x; from (i + 1) rest in
          from 0 list
        let rec map f = function [] -> [] | x :: rest -> let y = f x in y :: map f rest
        let mapi f list =
          let rec from i = function [] -> [] | x :: rest -> let y = f i x in y :: from (i + 1) rest in
          from 0 list
        let rev_map f list = fold_left (fun made x -> f x :: made) [] list
        let filter keep list = rev (fold_left (fun kept x -> if keep x then x :: kept else kept) [] list)
        let find_all = filter
        let filteri keep list =
          let i = ref (-1) in
          filter (fun x -> incr i; keep !i x) list
        let filter_map f list =
          rev (fold_left (fun kept x -> match f x with Some y -> y :: kept | None -> kept) [] list)
        let concat_map f list = rev (fold_left (fun made x -> rev_append (f x) made) [] list)
        let fold_left_map f first list =
          let step (sum, made) x = let sum, y = f sum x in sum, y :: made in
          let sum, made = fold_left step (first, []) list in
          sum, rev made
        let iter2 (f : 'a -> 'b -> unit) xs ys = Both_lists__.fold "List.iter2" (fun () x y -> f x y) () xs ys
        let map2 f xs ys = rev (Both_lists__.fold "List.map2" (fun made x y -> f x y :: made) [] xs ys)
        let rev_map2 f xs ys = Both_lists__.fold "List.rev_map2" (fun made x y -> f x y :: made) [] xs ys
        let fold_left2 f first xs ys = Both_lists__.fold "List.fold_left2" f first xs ys
        let combine xs ys = rev (Both_lists__.fold "List.combine" (fun made x y -> (x, y) :: made) [] xs ys)
        let fold_right2 f xs ys last =
          if compare_lengths xs ys <> 0 then invalid_arg "List.fold_right2"
          else fold_left2 (fun sum x y -> f x y sum) last (rev xs) (rev ys)
        let rec for_all test = function [] -> true | x :: rest -> test x && for_all test rest
        let rec exists test = function [] -> false | x :: rest -> test x || exists test rest
        let for_all2 test xs ys = not (Both_lists__.exists "List.for_all2" (fun x y -> not (test x y)) xs ys)
        let exists2 test xs ys = Both_lists__.exists "List.exists2" test xs ys
        let rec mem wanted = function [] -> false | x :: rest -> compare x wanted = 0 || mem wanted rest
        let memq wanted list = exists (fun x -> x == wanted) list
        let rec find_opt test = function [] -> None | x :: rest -> if test x then Some x else find_opt test rest
        let find test list = match find_opt test list with Some x -> x | None -> raise Not_found
        let rec find_map f = function
          | [] -> None
          | x :: rest -> match f x with None -> find_map f rest | found -> found
        let partition_map f list =
          let place (lefts, rights) x = match f x with
            | Either.Left y -> y :: lefts, rights
            | Either.Right y -> lefts, y :: rights in
          let lefts, rights = fold_left place ([], []) list in
          rev lefts, rev rights
        let partition test list = partition_map (fun x -> if test x then Either.Left x else Either.Right x) list
        let rec assoc_opt wanted = function
          | [] -> None
          | (key, value) :: rest -> if compare key wanted = 0 then Some value else assoc_opt wanted rest
        let assoc wanted list = match assoc_opt wanted list with Some value -> value | None -> raise Not_found
        let assq_opt wanted list = find_map (fun (key, value) -> if key == wanted then Some value else None) list
        let assq wanted list = snd (find (fun (key, _) -> key == wanted) list)
        let mem_assoc wanted list = match assoc_opt wanted list with Some _ -> true | None -> false
        let mem_assq wanted list = exists (fun (key, _) -> key == wanted) list
        let rec remove_assoc wanted = function
          | [] -> []
          | pair :: rest -> if compare (fst pair) wanted = 0 then rest else pair :: remove_assoc wanted rest
        let rec remove_assq wanted = function
          | [] -> []
          | pair :: rest -> if fst pair == wanted then rest else pair :: remove_assq wanted rest
        let split pairs = map fst pairs, map snd pairs
        let merge order xs ys =
          let rec go made xs ys = match xs, ys with
            | [], rest | rest, [] -> rev_append made rest
            | x :: xs', y :: ys' -> if order x y <= 0 then go (x :: made) xs' ys else go (y :: made) xs ys' in
          go [] xs ys
        let stable_sort order list = Sorting__.stable order (length list) list
        let sort = stable_sort
        let fast_sort = stable_sort
        let sort_uniq order list = Sorting__.unique order (length list) list
        let rec to_seq list () = match list with [] -> Seq.Nil | x :: rest -> Seq.Cons (x, to_seq rest)
        let to_seq : 'a list -> 'a Seq.t = to_seq
        let of_seq seq = rev (Seq.fold_left (fun made x -> x :: made) [] seq)
        let rec equal (same : 'a -> 'a -> bool) xs ys = match xs, ys with
          | x :: xs, y :: ys -> same x y && equal same xs ys
          | [], [] -> true
          | _ -> false
        let rec compare (order : 'a -> 'a -> int) xs ys = match xs, ys with
          | x :: xs, y :: ys -> (match order x y with 0 -> compare order xs ys | sign -> sign)
          | _ -> compare_lengths xs ys
        """;

    private ListText() {}
}
