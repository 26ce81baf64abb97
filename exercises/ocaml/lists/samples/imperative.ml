let reverse l =
  let r = ref [] and rest = ref l in
  while !rest <> [] do
    r := List.hd !rest :: !r;
    rest := List.tl !rest
  done;
  !r;;

let keep (p, l) = List.fold_right (fun x r -> if p x then x :: r else r) l [];;

let runs l =
  let a = Array.of_list l and r = ref [] and n = ref 0 in
  for i = Array.length a - 1 downto 0 do
    incr n;
    if i = 0 || a.(i - 1) <> a.(i) then (r := (a.(i), !n) :: !r; n := 0)
  done;
  !r;;
