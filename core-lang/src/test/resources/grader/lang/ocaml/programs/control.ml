let say s x = print_string s; x
let add3 a b c = a + b + c
let _ = add3 (say "a" 1) (say "b" 2) (say "c" 3)
let _ = (say "f" add3) (say "a" 1) (say "b" 2)
let _ = (say "a" 1, say "b" 2), [say "c" 1; say "d" 2], [| say "e" 1; say "f" 2 |]
type r = { x : int; mutable y : int; z : int }
let r = { z = say "z" 1; x = say "x" 2; y = say "y" 3 }
let _ = { (say "r" r) with z = say "z" 1; x = say "x" 2 }
let () = (say "r" r).y <- say "v" 4
let () = (say "a" [| 1 |]).(say "i" 0) <- say "v" 4
let _ = match say "a" 1, say "b" 2 with 1, n | n, _ -> n
let _ = match say "a" 1, say "b" 2 with pair -> pair
let _ = match say "a" 1, say "b" 2 with pair -> pair | exception Exit -> 0, 0
let _ = match (say "a" 1, say "b" 2), say "c" 3 with (a, _), _ -> a
let _ = let a, b = say "a" 1, say "b" 2 in a + b
let _ = let a = say "a" 1 and b = say "b" 2 in a + b
let (_, _) = say "a" 1, say "b" 2
let _ = say "x" 1 |> add3 (say "a" 1) (say "b" 2) |> say "g" succ
let _ = say "f" succ @@ say "x" 1
let () = for i = say "a" 1 to say "b" 2 do print_int i done; for i = max_int - 1 to max_int do print_int (i land 1) done
let () = for i = 2 downto 1 do print_int i done; for _ = 1 to 0 do print_string "never" done; print_newline ()
let staged a = print_string "stage"; fun b -> a + b
let () = print_int (staged (say "a" 1) (say "b" 2)); print_int (List.fold_left ( |> ) 1 [succ; ( * ) 3])
let closures = let made = ref [] in for i = 1 to 3 do made := (fun () -> i) :: !made done; !made
let () = List.iter (fun f -> print_int (f ())) closures
let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - 1)
let () = print_endline (string_of_bool (even 1_000_001))
let rec sum n = if n = 0 then 0 else n + sum (n - 1)
let () = print_int (sum 100_000); print_int (List.length (List.map succ (List.init 100_000 Fun.id)))
exception Bad of int * string
let attempt f = try ignore (f ()); print_endline "fine" with
  | Bad (n, s) when n > 0 -> print_endline s
  | Match_failure (_, line, _) | Assert_failure (_, line, _) -> Printf.printf "line %d\n" line
  | other -> print_endline (Printexc.to_string other)
let () = List.iter attempt [
    (fun () -> raise (Bad (1, "one"))); (fun () -> 1 / 0); (fun () -> [| 1 |].(1)); (fun () -> List.hd []);
    (fun () -> assert (1 = 2); 0); (fun () -> match 3 with 1 -> 1); (fun () -> List.assoc 1 []);
    (fun () -> (function Some n -> n) None); (fun () -> compare succ pred); (fun () -> int_of_string "x");
    (fun () -> Queue.pop (Queue.create ())); (fun () -> raise Exit); (fun () -> try 1 with _ -> 2);
    (fun () -> match 1 with exception Not_found -> 0 | _ -> raise Not_found); (fun () -> List.nth [1] (-1))]
let rec local n outer = let exception Mine in
  if n = 0 then raise outer else try local (n - 1) (if n = 3 then Mine else outer) with Mine -> n
let () = print_int (local 3 Exit)
let () = if even 2 then let n = 1 in print_int n; print_int n else try print_int 2; () with Exit -> ()
let delayed = lazy (say "once" 5)
let () = print_int (Lazy.force delayed + Lazy.force delayed)
let rec loop n = if n > 0 then (match n with exception Exit -> () | n -> loop (n - 1))
let () = loop 600_000
type t = A | B of int | C | D of int * t
let () = List.iter (fun (a, b) -> print_int (compare a b)) [A, C; C, B 0; B 5, D (0, A); D (1, C), D (1, A); B 1, B 1]
let () = Printf.printf "%d %d %d %d" (compare [| 2 |] [| 1; 1 |]) (compare [2] [1; 1]) (compare "ab" "b") (compare "\200" "a")
let () = let c = ref 1 and f () = [1] in
  Printf.printf " %b %b %b %b %b %b\n" (c == c) (c == ref 1) (c = ref 1) (f () == f ()) (Exit = Exit) (Failure "a" = Failure "b")
let () = print_string "no newline"; exit 0
let () = print_string "never"
