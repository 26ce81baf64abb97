package grader.lang.ocaml.library;

/** Maps and sets. A functor is typed anew at each use, so the work is left to {@link TreeText}. */
final class FunctorText {
    static final String MAP = """
        module Make (Ord) = struct
          type key = Ord.t
          type 'a t = Map__ of (key, 'a) Tree__.t
          let order__ : key -> key -> int = Ord.compare
          let tree__ (Map__ tree) = tree
          let changed__ map tree = if tree == tree__ map then map else Map__ tree
          let empty = Map__ Tree__.Leaf
          let is_empty (Map__ tree) = tree == Tree__.Leaf
          let singleton key data = Map__ (Tree__.singleton key data)
          let mem key (Map__ tree) = Tree__.mem order__ key tree
          let find_opt key (Map__ tree) = Tree__.find order__ key tree
          let find key map = Raw__.found (find_opt key map)
          let add key data map = changed__ map (Tree__.add order__ key data (tree__ map))
          let update key f map = changed__ map (Tree__.update order__ key f (tree__ map))
          let remove key map = changed__ map (Tree__.remove order__ key (tree__ map))
          let merge f (Map__ a) (Map__ b) = Map__ (Tree__.merge order__ f a b)
          let union f (Map__ a) (Map__ b) = Map__ (Tree__.union order__ f a b)
          let fold f (Map__ tree) first = Tree__.fold f tree first
          let iter f map = fold (fun key data () -> f key data) map ()
          let exists test (Map__ tree) = Tree__.exists test tree
          let for_all test map = not (exists (fun key data -> not (test key data)) map)
          let filter test map = changed__ map (Tree__.filter test (tree__ map))
          let filter_map f (Map__ tree) = Map__ (Tree__.filter_map f tree)
          let partition test (Map__ tree) = let yes, no = Tree__.partition test tree in Map__ yes, Map__ no
          let cardinal (Map__ tree) = Tree__.cardinal tree
          let bindings (Map__ tree) = Tree__.bindings tree
          let min_binding_opt (Map__ tree) = Tree__.first tree
          let max_binding_opt (Map__ tree) = Tree__.last tree
          let min_binding map = Raw__.found (min_binding_opt map)
          let max_binding map = Raw__.found (max_binding_opt map)
          let choose_opt = min_binding_opt
          let choose = min_binding
          let split key (Map__ tree) = let below, at, above = Tree__.split order__ key tree in Map__ below, at, Map__ above
          let find_first_opt test (Map__ tree) = Tree__.search true test None tree
          let find_last_opt test (Map__ tree) = Tree__.search false test None tree
          let find_first test map = Raw__.found (find_first_opt test map)
          let find_last test map = Raw__.found (find_last_opt test map)
          let mapi f (Map__ tree) = Map__ (Tree__.mapi f tree)
          let to_seq map = List.to_seq (bindings map)
          let to_rev_seq map = List.to_seq (List.rev (bindings map))
          let to_seq_from low map = Seq.filter (fun (key, _) -> order__ key low >= 0) (to_seq map)
          let add_seq seq map = Seq.fold_left (fun map (key, data) -> add key data map) map seq
          let of_seq seq = add_seq seq empty
          let map f map = mapi (fun _ data -> f data) map
          let compare (values : 'a -> 'a -> int) (Map__ a) (Map__ b) = Tree__.compare order__ values a b
          let equal same a b = compare (fun x y -> if same x y then 0 else 1) a b = 0
        end
        """;

    static final String SET = """
        module Make (Ord) = struct
          type elt = Ord.t
          type t = Set__ of (elt, unit) Tree__.t
          let order__ : elt -> elt -> int = Ord.compare
          let tree__ (Set__ tree) = tree
          let changed__ set tree = if tree == tree__ set then set else Set__ tree
          let key__ = function Some (x, ()) -> Some x | None -> None
          let empty = Set__ Tree__.Leaf
          let is_empty (Set__ tree) = tree == Tree__.Leaf
          let singleton x = Set__ (Tree__.singleton x ())
          let mem x (Set__ tree) = Tree__.mem order__ x tree
          let add x set = changed__ set (Tree__.add order__ x () (tree__ set))
          let remove x set = changed__ set (Tree__.remove order__ x (tree__ set))
          let union (Set__ a) (Set__ b) = Set__ (Tree__.unite order__ a b)
          let inter (Set__ a) (Set__ b) = Set__ (Tree__.select order__ true a b)
          let diff (Set__ a) (Set__ b) = Set__ (Tree__.select order__ false a b)
          let disjoint a b = is_empty (inter a b)
          let subset a b = is_empty (diff a b)
          let fold f (Set__ tree) first = Tree__.fold (fun x () sum -> f x sum) tree first
          let iter f set = fold (fun x () -> f x) set ()
          let exists test (Set__ tree) = Tree__.exists (fun x () -> test x) tree
          let for_all test set = not (exists (fun x -> not (test x)) set)
          let filter test set = changed__ set (Tree__.filter (fun x () -> test x) (tree__ set))
          let filter_map f (Set__ tree) = Set__ (Tree__.map_keys order__ f tree)
          let map f set = filter_map (fun x -> Some (f x)) set
          let partition test (Set__ tree) = let yes, no = Tree__.partition (fun x () -> test x) tree in Set__ yes, Set__ no
          let cardinal (Set__ tree) = Tree__.cardinal tree
          let elements (Set__ tree) = Tree__.keys tree
          let min_elt_opt (Set__ tree) = key__ (Tree__.first tree)
          let max_elt_opt (Set__ tree) = key__ (Tree__.last tree)
          let min_elt set = Raw__.found (min_elt_opt set)
          let max_elt set = Raw__.found (max_elt_opt set)
          let choose_opt = min_elt_opt
          let choose = min_elt
          let split x (Set__ tree) =
            let below, at, above = Tree__.split order__ x tree in
            Set__ below, at != None, Set__ above
          let find_first_opt test (Set__ tree) = key__ (Tree__.search true test None tree)
          let find_last_opt test (Set__ tree) = key__ (Tree__.search false test None tree)
          let find_first test set = Raw__.found (find_first_opt test set)
          let find_last test set = Raw__.found (find_last_opt test set)
          let find_opt x set = if mem x set then find_first_opt (fun y -> order__ y x >= 0) set else None
          let find x set = Raw__.found (find_opt x set)
          let of_list list = Set__ (Tree__.of_keys order__ list)
          let to_seq set = List.to_seq (elements set)
          let to_rev_seq set = List.to_seq (List.rev (elements set))
          let to_seq_from low set = Seq.filter (fun x -> order__ x low >= 0) (to_seq set)
          let add_seq seq set = Seq.fold_left (fun set x -> add x set) set seq
          let of_seq seq = add_seq seq empty
          let compare (Set__ a) (Set__ b) = Tree__.compare order__ (fun () () -> 0) a b
          let equal a b = compare a b = 0
        end
        """;

    private FunctorText() {}
}
