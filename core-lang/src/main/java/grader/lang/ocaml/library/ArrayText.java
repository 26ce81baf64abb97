package grader.lang.ocaml.library;

/** Arrays. */
final class ArrayText {
    static final String ARRAY = """
        type 'a t = 'a array
        external length : 'a array -> int = "array.length"
        external get : 'a array -> int -> 'a = "array.get"
        external set : 'a array -> int -> 'a -> unit = "array.set"
        external unsafe_get : 'a array -> int -> 'a = "array.get"
        external unsafe_set : 'a array -> int -> 'a -> unit = "array.set"
        external make : int -> 'a -> 'a array = "array.make"
        external create : int -> 'a -> 'a array = "array.make"
        let create_float n = make n 0.
        let init n f =
          if n < 0 then invalid_arg "Array.init" else if n = 0 then [||] else begin
            let made = make n (f 0) in
            for i = 1 to n - 1 do set made i (f i) done;
            made
          end
        let make_matrix rows columns x =
          let matrix = make rows [||] in
          for i = 0 to rows - 1 do set matrix i (make columns x) done;
          matrix
        let create_matrix = make_matrix
        let sub a start n = Raw__.check "Array.sub" (length a) start n; Raw__.array_sub a start n
        let copy a = sub a 0 (length a)
        let append a b = init (length a + length b) (fun i -> if i < length a then get a i else get b (i - length a))
        let fill a start n x =
          Raw__.check "Array.fill" (length a) start n;
          for i = start to start + n - 1 do set a i x done
        let blit a start target at n =
          Raw__.check "Array.blit" (length a) start n;
          Raw__.check "Array.blit" (length target) at n;
          let part = sub a start n in
          for i = 0 to n - 1 do set target (at + i) (get part i) done
        let iter (f : 'a -> unit) a = for i = 0 to length a - 1 do f (get a i) done
        let iteri (f : int -> 'a -> unit) a = for i = 0 to length a - 1 do f i (get a i) done
        let map f a = init (length a) (fun i -> f (get a i))
        let mapi f a = init (length a) (fun i -> f i (get a i))
        let fold_left f first a =
          let rec from i sum = if i = length a then sum else from (i + 1) (f sum (get a i)) in
          from 0 first
        let fold_right f a last =
          let rec from i sum = if i < 0 then sum else from (i - 1) (f (get a i) sum) in
          from (length a - 1) last
        let fold_left_map f first a =
          let sum = ref first in
          let made = map (fun x -> let next, y = f !sum x in sum := next; y) a in
          !sum, made
        let to_list a = fold_right (fun x rest -> x :: rest) a []
        let of_list list =
          let rest = ref list in
          init (List.length list) (fun _ -> let x = List.hd !rest in rest := List.tl !rest; x)
        let concat arrays = of_list (List.concat_map to_list arrays)
        let iter2 f a b =
          if length a <> length b then invalid_arg "Array.iter2: arrays must have the same length";
          iteri (fun i x -> f x (get b i)) a
        let map2 f a b =
          if length a <> length b then invalid_arg "Array.map2: arrays must have the same length";
          mapi (fun i x -> f x (get b i)) a
        let find_map f a =
          let rec from i = if i = length a then None else match f (get a i) with None -> from (i + 1) | found -> found in
          from 0
        let find_opt test a = find_map (fun x -> if test x then Some x else None) a
        let exists test a =
          let rec from i = i < length a && (test (get a i) || from (i + 1)) in
          from 0
        let for_all test a = not (exists (fun x -> not (test x)) a)
        let combine a b = if length a <> length b then invalid_arg "Array.combine" else map2 (fun x y -> x, y) a b
        let split pairs = map fst pairs, map snd pairs
        let for_all2 test a b =
          if length a <> length b then invalid_arg "Array.for_all2" else for_all (fun (x, y) -> test x y) (combine a b)
        let exists2 test a b =
          if length a <> length b then invalid_arg "Array.exists2" else exists (fun (x, y) -> test x y) (combine a b)
        let mem wanted a = exists (fun x -> compare x wanted = 0) a
        let memq wanted a = exists (fun x -> x == wanted) a
        (* A ternary heap sort, since where equal elements end up must be as in OCaml. *)
        let sort order a =
          let largest_child size parent =
            let first = 3 * parent + 1 in
            let larger i j = if j < size && order (get a i) (get a j) < 0 then j else i in
            if first >= size then -1 else larger (larger first (first + 1)) (first + 2) in
          let rec sink hole x =
            let child = largest_child (length a) hole in
            if child >= 0 && order (get a child) x > 0 then (set a hole (get a child); sink child x) else set a hole x in
          let rec dig size hole =
            let child = largest_child size hole in
            if child < 0 then hole else (set a hole (get a child); dig size child) in
          let rec rise hole x =
            let parent = (hole - 1) / 3 in
            if hole > 0 && order (get a parent) x < 0 then (set a hole (get a parent); rise parent x) else set a hole x in
          for i = (length a + 1) / 3 - 1 downto 0 do sink i (get a i) done;
          for last = length a - 1 downto 1 do
            let x = get a last in
            set a last (get a 0);
            rise (dig last 0) x
          done
        let stable_sort order a =
          let rec insert x passed = function
            | y :: lower when order y x > 0 -> insert x (y :: passed) lower
            | lower -> List.rev_append passed (x :: lower) in
          let rec sorted start n =
            if n <= 5 then List.rev (fold_left (fun down x -> insert x [] down) [] (sub a start n))
            else
              let second = sorted (start + n / 2) (n - n / 2) in
              List.merge order (sorted start (n / 2)) second in
          List.iteri (set a) (sorted 0 (length a))
        let fast_sort = stable_sort
        let to_seqi a = Seq.unfold (fun i -> if i < length a then Some ((i, get a i), i + 1) else None) 0
        let to_seq a = Seq.map snd (to_seqi a)
        let of_seq seq = of_list (List.of_seq seq)
        """;

    private ArrayText() {}
}
