package grader.lang.ocaml.library;

/** The private module behind maps and sets. */
final class TreeText {
    static final String TREE = """
        (* The balanced trees of both maps and sets. Sides may differ in height by 2, which gives OCaml's shapes. *)
        type ('k, 'v) t = Leaf | Node of ('k, 'v) t * 'k * 'v * ('k, 'v) t * int
        let height = function Leaf -> 0 | Node (_, _, _, _, h) -> h
        let node l k v r = Node (l, k, v, r, 1 + max (height l) (height r))
        let singleton k v = Node (Leaf, k, v, Leaf, 1)
        let balanced l k v r = match l, r with
          | Node (a, k1, v1, b, h), _ when h > height r + 2 -> (match b with
            | Node (b1, k2, v2, b2, hb) when hb > height a -> node (node a k1 v1 b1) k2 v2 (node b2 k v r)
            | _ -> node a k1 v1 (node b k v r))
          | _, Node (a, k1, v1, b, h) when h > height l + 2 -> (match a with
            | Node (a1, k2, v2, a2, ha) when ha > height b -> node (node l k v a1) k2 v2 (node a2 k1 v1 b)
            | _ -> node (node l k v a) k1 v1 b)
          | _ -> node l k v r
        let rec first = function Leaf -> None | Node (Leaf, k, v, _, _) -> Some (k, v) | Node (l, _, _, _, _) -> first l
        let rec last = function Leaf -> None | Node (_, k, v, Leaf, _) -> Some (k, v) | Node (_, _, _, r, _) -> last r
        let rec without_first = function
          | Leaf -> Leaf
          | Node (Leaf, _, _, r, _) -> r
          | Node (l, k, v, r, _) -> balanced (without_first l) k v r
        let rec join l k v r = match l, r with
          | Node (a, k1, v1, b, h), _ when r == Leaf || h > height r + 2 -> balanced a k1 v1 (join b k v r)
          | _, Node (a, k1, v1, b, h) when l == Leaf || h > height l + 2 -> balanced (join l k v a) k1 v1 b
          | _ -> node l k v r
        let glue link l r = match first r with
          | None -> l
          | Some (k, v) -> if l == Leaf then r else link l k v (without_first r)
        let join_some l k option r = match option with Some v -> join l k v r | None -> glue join l r
        let rec find order key = function
          | Leaf -> None
          | Node (l, k, v, r, _) -> let sign = order key k in if sign = 0 then Some v else find order key (if sign < 0 then l else r)
        let mem order key tree = find order key tree != None
        (* [found] makes the new tree from the one whose root has the key, or from the leaf where it would be. *)
        let rec edit order key found = function
          | Leaf -> found Leaf
          | Node (l, k, v, r, _) as tree ->
            let sign = order key k in
            if sign = 0 then found tree
            else if sign < 0 then (let l' = edit order key found l in if l' == l then tree else balanced l' k v r)
            else (let r' = edit order key found r in if r' == r then tree else balanced l k v r')
        let put key data = function
          | Leaf -> singleton key data
          | Node (l, _, v, r, h) as tree -> if v == data then tree else Node (l, key, data, r, h)
        let drop = function Leaf -> Leaf | Node (l, _, _, r, _) -> glue balanced l r
        let add order key data tree = edit order key (put key data) tree
        let remove order key tree = edit order key drop tree
        let update order key f tree =
          let change place = match f (match place with Leaf -> None | Node (_, _, v, _, _) -> Some v) with
            | Some data -> put key data place
            | None -> drop place in
          edit order key change tree
        let rec split order key = function
          | Leaf -> Leaf, None, Leaf
          | Node (l, k, v, r, _) ->
            let sign = order key k in
            if sign = 0 then l, Some v, r
            else if sign < 0 then (let below, at, above = split order key l in below, at, join above k v r)
            else (let below, at, above = split order key r in join l k v below, at, above)
        let rec fold f tree sum = match tree with Leaf -> sum | Node (l, k, v, r, _) -> fold f r (f k v (fold f l sum))
        let rec onto f tree rest = match tree with Leaf -> rest | Node (l, k, v, r, _) -> onto f l (f k v :: onto f r rest)
        let bindings tree = onto (fun k v -> k, v) tree []
        let keys tree = onto (fun k _ -> k) tree []
        let cardinal tree = fold (fun _ _ n -> n + 1) tree 0
        let rec exists test = function Leaf -> false | Node (l, k, v, r, _) -> test k v || exists test l || exists test r
        let rec mapi f = function
          | Leaf -> Leaf
          | Node (l, k, v, r, h) -> let l = mapi f l in let v = f k v in Node (l, k, v, mapi f r, h)
        let rec filter_map f = function
          | Leaf -> Leaf
          | Node (l, k, v, r, _) -> let l = filter_map f l in let kept = f k v in join_some l k kept (filter_map f r)
        let rec filter test = function
          | Leaf -> Leaf
          | Node (l, k, v, r, _) as tree ->
            let l' = filter test l in
            let kept = test k v in
            let r' = filter test r in
            if not kept then glue join l' r' else if l' == l && r' == r then tree else join l' k v r'
        let partition test tree =
          let tested = mapi (fun k v -> test k v, v) tree in
          let side wanted = filter_map (fun _ (passed, v) -> if passed = wanted then Some v else None) tested in
          side true, side false
        let rec search lowest test best = function
          | Leaf -> best
          | Node (l, k, v, r, _) ->
            if test k then search lowest test (Some (k, v)) (if lowest then l else r)
            else search lowest test best (if lowest then r else l)
        let rec merge order f a b = match a, b with
          | Node (l, k, v, r, h), _ when h >= height b ->
            let below, other, above = split order k b in
            join_some (merge order f l below) k (f k (Some v) other) (merge order f r above)
          | _, Node (l, k, v, r, _) ->
            let below, other, above = split order k a in
            join_some (merge order f below l) k (f k other (Some v)) (merge order f above r)
          | _ -> Leaf
        let rec union order f a b = match a, b with
          | Leaf, tree | tree, Leaf -> tree
          | Node (l, k, v, r, h), _ when h >= height b ->
            let below, other, above = split order k b in
            let l = union order f l below in
            let r = union order f r above in
            join_some l k (match other with Some w -> f k v w | None -> Some v) r
          | _, Node (l, k, v, r, _) ->
            let below, other, above = split order k a in
            let l = union order f below l in
            let r = union order f above r in
            join_some l k (match other with Some w -> f k w v | None -> Some v) r
        let rec unite order a b = match a, b with
          | Leaf, tree | tree, Leaf -> tree
          | _, Node (_, k, v, _, 1) -> add order k v a
          | Node (_, k, v, _, 1), _ -> add order k v b
          | Node (l, k, v, r, h), _ when h >= height b ->
            let below, _, above = split order k b in
            join (unite order l below) k v (unite order r above)
          | _, Node (l, k, v, r, _) ->
            let below, _, above = split order k a in
            join (unite order below l) k v (unite order above r)
        (* The bindings of [a] whose keys are in [b] when [shared], and the others when not. *)
        let rec select order shared a b = match a, b with
          | Leaf, _ -> Leaf
          | _, Leaf -> if shared then Leaf else a
          | Node (l, k, v, r, _), _ ->
            let below, other, above = split order k b in
            let kept = if (other != None) = shared then Some v else None in
            join_some (select order shared l below) k kept (select order shared r above)
        let of_keys order keys =
          let rec build n rest = match rest with
            | _ when n = 0 -> Leaf, rest
            | _ -> match build (n / 2) rest with
              | l, k :: rest -> let r, rest = build (n - n / 2 - 1) rest in node l k () r, rest
              | short -> short in
          if List.compare_length_with keys 5 <= 0 then List.fold_left (fun set k -> add order k () set) Leaf keys
          else (let sorted = List.sort_uniq order keys in fst (build (List.length sorted) sorted))
        let rec map_keys order f = function
          | Leaf -> Leaf
          | Node (old_l, old_k, (), old_r, _) as tree ->
            let l = map_keys order f old_l in
            let image = f old_k in
            let r = map_keys order f old_r in
            let before a b = match a, b with Some (x, ()), Some (y, ()) -> order x y < 0 | _ -> true in
            match image with
            | Some k when l == old_l && k == old_k && r == old_r -> tree
            | Some k when before (last l) (Some (k, ())) && before (Some (k, ())) (first r) -> join l k () r
            | Some k -> unite order l (add order k () r)
            | None -> if before (last l) (first r) then glue join l r else unite order l r
        let compare order values a b =
          List.compare (fun (k, v) (k', v') -> match order k k' with 0 -> values v v' | sign -> sign) (bindings a) (bindings b)
        """;

    private TreeText() {}
}
