let show list = print_endline (String.concat ";" (List.map string_of_int list))
let see x = print_int x; x
let see2 x y = Printf.printf "(%d,%d)" x y
let attempt f = try ignore (f ()) with failure -> print_endline (Printexc.to_string failure)
let l = [3; 1; 4; 1; 5; 9; 2; 6]
let () = List.iter (fun f -> show (f l)) List.[
    map see; rev_map see; mapi (fun i x -> see (i * x)); filter (fun x -> see x > 2); filteri (fun i _ -> i > 2);
    filter_map (fun x -> if see x > 3 then Some (-x) else None); concat_map (fun x -> [see x; 0]);
    (fun l -> fold_right (fun x r -> see x :: r) l []); (fun l -> init (length l) see); (fun l -> map2 (fun x _ -> see x) l l);
    (fun l -> fold_right2 (fun x _ r -> see x :: r) l l []); (fun l -> fst (partition (fun x -> see x < 3) l));
    (fun l -> snd (fold_left_map (fun s x -> s + x, s) 0 l)); (fun l -> map snd (remove_assoc 1 (combine l l)));
    (fun l -> of_seq (Seq.map see (Seq.filter (fun x -> x > 1) (to_seq l)))); (fun l -> merge Int.compare [2; 4] l)]
let () = List.iter attempt List.[
    (fun () -> iter2 see2 [1; 2] [1]); (fun () -> ignore (nth l 8)); (fun () -> ignore (tl []));
    (fun () -> ignore (for_all2 ( = ) [1] [1; 2])); (fun () -> ignore (combine [1] [])); (fun () -> ignore (init (-1) succ));
    (fun () -> ignore (Array.sub [| 1 |] 1 1)); (fun () -> ignore (Array.make (-1) 0)); (fun () -> ignore (String.sub "a" 0 2));
    (fun () -> ignore (String.index "a" 'b')); (fun () -> ignore "a".[1]); (fun () -> ignore (Char.chr 256));
    (fun () -> ignore (String.make (-1) 'a')); (fun () -> ignore (Option.get None)); (fun () -> ignore (String.index_from "a" 2 'a'));
    (fun () -> ignore (Stack.pop (Stack.create ()))); (fun () -> ignore (Array.map2 ( + ) [| 1 |] [||]))]
(* Every comparison is printed, and the tens tell equal elements apart. *)
let order x y = see2 x y; compare (x mod 10) (y mod 10)
let () = for n = 0 to 30 do
    let list = List.init n (fun i -> 10 * i + Random.int 10) in
    show (List.sort order list);
    show (List.sort_uniq order list);
    List.iter (fun sort -> let a = Array.of_list list in sort order a; show (Array.to_list a)) [Array.sort; Array.stable_sort]
  done
let a = Array.init 6 see
let () = Array.blit a 0 a 2 4; Array.fill a 0 1 9; show Array.(to_list (concat [map see a; sub a 1 2; append a [| 7 |]]))
let () = let m = Array.make_matrix 2 2 0 in m.(0).(1) <- 1; Array.iter (Array.iter print_int) m
let () = List.iter (Printf.printf "[%s]") String.(split_on_char ',' ",a,,b" @ [
    trim " \t a b\n"; trim "  "; escaped "a\"\t\\é'"; capitalize_ascii "été"; uppercase_ascii "aZ1"; init 3 (fun i -> Char.chr (97 + i));
    of_seq (List.to_seq ['x'; 'y']); string_of_int (rindex "abca" 'a'); string_of_int (length "é"); Char.escaped '\''; "é";
    string_of_bool (starts_with ~prefix:"ab" "abc"); string_of_int (Char.compare 'a' 'd')])
let () = let b = Bytes.of_string "hello" in
  Bytes.set b 0 'j'; Bytes.blit b 0 b 1 3; print_bytes (Bytes.cat b (Bytes.make 2 '!'))
let () = let b = Buffer.create 1 in
  for i = 1 to 30 do Buffer.add_char b 'x'; Printf.bprintf b "%d" i done; print_endline (Buffer.contents b)
let () = print_int (Option.value ~default:3 None + Option.fold ~none:0 ~some:succ (Some 1) + Result.get_ok (Result.map succ (Ok 1)))
let () = Fun.protect ~finally:(fun () -> print_string "after") (fun () -> print_string "before")
