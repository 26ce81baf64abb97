package grader.lang.ocaml.library;

/** The containers that change in place. */
final class TableText {
    static final String STACK = """
        type 'a t = { mutable items__ : 'a list; mutable length__ : int }
        exception Empty
        let create () = { items__ = []; length__ = 0 }
        let clear stack = stack.items__ <- []; stack.length__ <- 0
        let copy stack = { items__ = stack.items__; length__ = stack.length__ }
        let length stack = stack.length__
        let is_empty stack = stack.length__ = 0
        let push x stack = stack.items__ <- x :: stack.items__; stack.length__ <- stack.length__ + 1
        let top stack = match stack.items__ with x :: _ -> x | [] -> raise Empty
        let pop stack = match stack.items__ with
          | x :: rest -> stack.items__ <- rest; stack.length__ <- stack.length__ - 1; x
          | [] -> raise Empty
        let top_opt stack = if is_empty stack then None else Some (top stack)
        let pop_opt stack = if is_empty stack then None else Some (pop stack)
        let iter f stack = List.iter f stack.items__
        let fold f first stack = List.fold_left f first stack.items__
        let to_seq stack = List.to_seq stack.items__
        let add_seq stack seq = Seq.iter (fun x -> push x stack) seq
        let of_seq seq = let stack = create () in add_seq stack seq; stack
        """;

    static final String QUEUE = """
        type 'a cell__ = { item__ : 'a; mutable next__ : 'a cell__ option }
        type 'a t = { mutable length__ : int; mutable first__ : 'a cell__ option; mutable last__ : 'a cell__ option }
        exception Empty
        let create () = { length__ = 0; first__ = None; last__ = None }
        let clear queue = queue.length__ <- 0; queue.first__ <- None; queue.last__ <- None
        let length queue = queue.length__
        let is_empty queue = queue.length__ = 0
        let add x queue =
          let cell = Some { item__ = x; next__ = None } in
          (match queue.last__ with Some last -> last.next__ <- cell | None -> queue.first__ <- cell);
          queue.last__ <- cell;
          queue.length__ <- queue.length__ + 1
        let push = add
        let peek queue = match queue.first__ with Some cell -> cell.item__ | None -> raise Empty
        let top = peek
        let take queue = match queue.first__ with
          | None -> raise Empty
          | Some { item__ = x; next__ = None } -> clear queue; x
          | Some cell -> queue.first__ <- cell.next__; queue.length__ <- queue.length__ - 1; cell.item__
        let pop = take
        let peek_opt queue = if is_empty queue then None else Some (peek queue)
        let take_opt queue = if is_empty queue then None else Some (take queue)
        let to_seq queue = Seq.unfold (function Some cell -> Some (cell.item__, cell.next__) | None -> None) queue.first__
        let iter f queue = Seq.iter f (to_seq queue)
        let fold f first queue = Seq.fold_left f first (to_seq queue)
        let add_seq queue seq = Seq.iter (fun x -> add x queue) seq
        let of_seq seq = let queue = create () in add_seq queue seq; queue
        let copy queue = of_seq (to_seq queue)
        let transfer source target = add_seq target (to_seq (copy source)); clear source
        """;

    static final String HASHTBL = """
        (* Buckets grow and keep their order as OCaml's do, so that a table is walked in the same order. *)
        type ('a, 'b) binding__ = { key__ : 'a; mutable data__ : 'b }
        type ('a, 'b) t = { mutable size__ : int; mutable buckets__ : ('a, 'b) binding__ list array; initial__ : int }
        external hash : 'a -> int = "hash"
        let create ?(random = false) wanted =
          ignore random;
          let rec enough n = if n >= wanted || n > max_int / 2 then n else enough (2 * n) in
          { size__ = 0; buckets__ = Array.make (enough 16) []; initial__ = enough 16 }
        let length table = table.size__
        let clear table = table.size__ <- 0; table.buckets__ <- Array.make (Array.length table.buckets__) []
        let reset table = table.size__ <- 0; table.buckets__ <- Array.make table.initial__ []
        let copy table =
          let copied binding = { key__ = binding.key__; data__ = binding.data__ } in
          { table with buckets__ = Array.map (List.map copied) table.buckets__ }
        let index__ buckets key = hash key land (Array.length buckets - 1)
        let bucket__ table key = table.buckets__.(index__ table.buckets__ key)
        let place__ buckets binding =
          let i = index__ buckets binding.key__ in
          buckets.(i) <- binding :: buckets.(i)
        let add table key data =
          place__ table.buckets__ { key__ = key; data__ = data };
          table.size__ <- table.size__ + 1;
          if table.size__ > 2 * Array.length table.buckets__ then begin
            let larger = Array.make (2 * Array.length table.buckets__) [] in
            Array.iter (fun bucket -> List.iter (place__ larger) (List.rev bucket)) table.buckets__;
            table.buckets__ <- larger
          end
        let rec from__ key = function
          | binding :: rest when compare key binding.key__ <> 0 -> from__ key rest
          | bucket -> bucket
        let find table key = match from__ key (bucket__ table key) with b :: _ -> b.data__ | [] -> raise Not_found
        let find_opt table key = match from__ key (bucket__ table key) with b :: _ -> Some b.data__ | [] -> None
        let mem table key = from__ key (bucket__ table key) != []
        let find_all table key =
          List.filter_map (fun b -> if compare b.key__ key = 0 then Some b.data__ else None) (bucket__ table key)
        let replace table key data = match from__ key (bucket__ table key) with
          | binding :: _ -> binding.data__ <- data
          | [] -> add table key data
        let remove table key =
          let rec without = function
            | [] -> []
            | binding :: rest when compare binding.key__ key = 0 -> table.size__ <- table.size__ - 1; rest
            | binding :: rest -> binding :: without rest in
          table.buckets__.(index__ table.buckets__ key) <- without (bucket__ table key)
        let fold f table first =
          let step sum binding = f binding.key__ binding.data__ sum in
          Array.fold_left (fun sum bucket -> List.fold_left step sum bucket) first table.buckets__
        let iter f table = fold (fun key data () -> f key data) table ()
        let filter_map_inplace f table =
          let keep binding = match f binding.key__ binding.data__ with
            | Some data -> binding.data__ <- data; true
            | None -> table.size__ <- table.size__ - 1; false in
          Array.iteri (fun i bucket -> table.buckets__.(i) <- List.filter keep bucket) table.buckets__
        let to_seq table = Seq.map (fun b -> b.key__, b.data__) (Seq.flat_map List.to_seq (Array.to_seq table.buckets__))
        let to_seq_keys table = Seq.map fst (to_seq table)
        let to_seq_values table = Seq.map snd (to_seq table)
        let add_seq table seq = Seq.iter (fun (key, data) -> add table key data) seq
        let replace_seq table seq = Seq.iter (fun (key, data) -> replace table key data) seq
        let of_seq seq = let table = create 16 in replace_seq table seq; table
        """;

    private TableText() {}
}
