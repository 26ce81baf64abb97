let p = Printf.printf
type shape = Dot | Line of int * string
type point = { x : float; y : float }
let () = List.iter (p "%d ") Hashtbl.[
    hash 0; hash (-1); hash max_int; hash 'a'; hash ""; hash "abc"; hash "hello, world"; hash 1.5; hash (-0.); hash (1, "a");
    hash [1; 2; 3]; hash (List.init 50 succ); hash (Line (1, "x")); hash (Some Dot); hash [| 1; 2 |]; hash [| 1.; 2. |];
    hash { x = 1.; y = 2. }; hash (1., 2.); hash (ref 1.); hash [||]; hash (Array.make 200 [])]
let table = Hashtbl.create 1
let show () = Hashtbl.iter (p "%s=%d ") table; p "(%d)\n" (Hashtbl.length table)
let () = for i = 1 to 300 do
    let key = string_of_int (Random.int 90) in
    (match Random.int 4 with 0 -> Hashtbl.remove table key | 1 -> Hashtbl.replace table key i | _ -> Hashtbl.add table key i);
    List.iter (p "%d,") (Hashtbl.find_all table key);
    if i mod 50 = 0 then show ()
  done
let () = Hashtbl.filter_map_inplace (fun _ n -> if n mod 2 = 0 then Some (-n) else None) table; show ()
let () = Seq.iter print_string (Hashtbl.to_seq_keys (Hashtbl.copy table)); Hashtbl.reset table; show ()
let () = let q = Queue.create () and s = Stack.create () in
  List.iter (fun n -> Queue.add n q; Stack.push n s) [1; 2; 3];
  print_int (Queue.pop q); print_int (Stack.pop s); Queue.iter print_int q; Stack.iter print_int s
module M = Map.Make (struct type t = int let compare = compare end)
module S = Set.Make (Int)
module Names = Map.Make (String)
let () = Names.(empty |> add "b" 1 |> add "a" 2 |> update "b" (Option.map succ) |> iter (p "%s%d"))
(* [for_all] visits a root before its sides, so it shows the shape of a tree. *)
let map m = ignore (M.for_all (fun k v -> p "%d:%d " k v; true) m); p "\n"
let set s = ignore (S.for_all (fun k -> p "%d " k; true) s); p "\n"
let () = for n = 0 to 25 do
    let keys () = List.init (Random.int (n + 1)) (fun _ -> Random.int 30) in
    let made () = List.fold_left (fun m k -> M.add k n m) M.empty (keys ()) in
    let a = made () in let b = made () in
    let s = S.of_list (keys ()) in let t = List.fold_right S.add (keys ()) S.empty in
    map a; map (List.fold_right M.remove (keys ()) a);
    map (M.union (fun k x y -> print_int k; if k mod 2 = 0 then Some (x + y) else None) a b);
    map (M.merge (fun k x y -> print_int k; if x = None then y else None) a b);
    map (M.filter (fun k _ -> print_int k; k mod 3 > 0) (M.mapi (fun k _ -> print_int k; k) a));
    map (snd (M.partition (fun k _ -> print_int k; k < 9) a));
    List.iter set [s; S.union s t; S.inter s t; S.diff s t; S.map (fun k -> print_int k; k * 7 mod 11) s];
    (let low, found, high = S.split 10 s in set low; set high; p "%b" found);
    p "%b %d %d %b\n" (S.subset s t) (S.compare s t) (M.compare compare a b) (M.equal ( = ) a a);
    Option.iter print_int (S.find_first_opt (fun k -> k > 10) s);
    Option.iter (fun (k, _) -> print_int k) (M.max_binding_opt a)
  done
