let show = function Bot -> "Bot" | Neg -> "Neg" | Zero -> "Zero" | Pos -> "Pos" | Top -> "Top"
let sign_of n = if n < 0 then Neg else if n = 0 then Zero else Pos
let within a b = a = Bot || b = Top || a = b

(* Proving a claim. The analysis below is sharper than the reference: it keeps constants and sets of signs, drops dead
   branches, and takes the signs of the argument one at a time. *)

type piece = Exactly of int | Any of sign

let sign_of_piece = function Exactly n -> sign_of n | Any s -> s
let pieces = function Bot -> [] | Zero -> [Exactly 0] | Top -> [Any Neg; Exactly 0; Any Pos] | s -> [Any s]
let union f l = List.sort_uniq compare (List.concat (List.map f l))
let compute op a b = match op with Add -> a + b | Sub -> a - b | Mul -> a * b | Div -> a / b

(* The language's integers are unbounded, and OCaml's are not. *)
let small n = abs n < 1_000_000_000

let combine op a b =
  let s = sign_of_piece a and t = sign_of_piece b in
  match op, a, b with
  | Div, _, Exactly 0 -> []
  | _, Exactly m, Exactly n when small m && small n -> [Exactly (compute op m n)]
  | Add, _, _ -> pieces (sign_add s t)
  | Sub, _, _ -> pieces (sign_sub s t)
  | Mul, _, _ | Div, _, Exactly (1 | -1) -> pieces (sign_mul s t)
  | Div, _, _ -> Exactly 0 :: pieces (sign_mul s t)

let with_itself op a =
  match op with
  | Sub -> [Exactly 0]
  | Div when a <> Exactly 0 -> [Exactly 1]
  | _ -> combine op a a

let rec possible call x = function
  | Const n -> [Exactly n]
  | Var _ -> [x]
  | Binop (op, a, b) when a = b -> union (with_itself op) (possible call x a)
  | Binop (op, a, b) ->
    let right = possible call x b in
    union (fun left -> union (combine op left) right) (possible call x a)
  | Ifzero (test, yes, no) ->
    let branches = union (fun piece -> [piece = Exactly 0]) (possible call x test) in
    union (fun zero -> possible call x (if zero then yes else no)) branches
  | Call (f, a) -> union (call f) (possible call x a)

let all_within claim = List.for_all (fun piece -> within (sign_of_piece piece) claim)

(* Refuting a claim. *)

exception No_value

let rec value call x = function
  | Const n -> n
  | Var _ -> x
  | Binop (op, a, b) ->
    let m = value call x a in
    let n = value call x b in
    if (op = Div && n = 0) || not (small m && small n) then raise No_value else compute op m n
  | Ifzero (test, yes, no) -> value call x (if value call x test = 0 then yes else no)
  | Call (f, a) -> call f (value call x a)

let arguments = [0; 1; -1; 2; -2; 3; -3; 7; -7; 4321]

let names p = List.map (fun d -> d.name) p

(* The pieces of each function's result for each sign of its argument, at the least fixed point. *)
let proved_results p =
  let table = Hashtbl.create 16 in
  let call f x = try Hashtbl.find table (f, sign_of_piece x) with Not_found -> [] in
  let update d changed x =
    let found = union (fun piece -> pieces (sign_of_piece piece)) (call d.name x @ possible call x d.body) in
    if found = call d.name x then changed
    else (Hashtbl.replace table (d.name, sign_of_piece x) found; true) in
  while List.fold_left (fun changed d -> List.fold_left (update d) changed (pieces Top)) false p do () done;
  fun f -> union (call f) (pieces Top)

let run p f x =
  let calls_left = ref (20 + 3 * List.length p) in
  let rec call f x =
    decr calls_left;
    if !calls_left < 0 then raise No_value else value call x (List.find (fun d -> d.name = f) p).body in
  call f x

(* A function that the table leaves out is taken to be Bot. *)
let sound_and_sharp p table =
  let reference = analyse p in
  let claim f = try List.assoc f table with Not_found -> Bot in
  let refutation f x =
    match run p f x with
    | n when not (within (sign_of n) (claim f)) ->
      let fact = Printf.sprintf "%s(%d) = %d" f x n in
      if List.mem_assoc f table then
        Some (tr (Printf.sprintf "But `%s` is not %s: %s." f (show (claim f)) fact)
                 (Printf.sprintf "Or `%s` n'est pas %s : %s." f (show (claim f)) fact))
      else Some (tr (Printf.sprintf "It gives no sign for `%s`, though %s." f fact)
                    (Printf.sprintf "Il manque le signe de `%s`, alors que %s." f fact))
    | _ -> None
    | exception No_value -> None in
  let bold = List.filter (fun f -> not (within (Hashtbl.find reference f) (claim f))) (names p) in
  match List.find_map (fun f -> List.find_map (refutation f) arguments) bold with
  | Some reason -> Fail reason
  | None ->
    let proved = if bold = [] then fun _ -> [] else proved_results p in
    let unproved = List.filter (fun f -> not (all_within (claim f) (proved f))) bold in
    let coarse = List.filter (fun f -> not (within (claim f) (Hashtbl.find reference f))) (names p) in
    match unproved, coarse with
    | f :: _, _ ->
      Unsure (tr ("The sign of `" ^ f ^ "` was neither proved nor refuted.")
                 ("Le signe de `" ^ f ^ "` n'a été ni prouvé ni réfuté."))
    | [], f :: _ ->
      let best = show (Hashtbl.find reference f) in
      Half (tr ("That is true, but the least fixed point gives " ^ best ^ " for `" ^ f ^ "`.")
               ("C'est vrai, mais le plus petit point fixe donne " ^ best ^ " pour `" ^ f ^ "`."))
    | [], [] -> Pass

(* Inputs. *)

let rec holds_throughout test e =
  test e && match e with
  | Const _ | Var _ -> true
  | Binop (_, a, b) -> holds_throughout test a && holds_throughout test b
  | Ifzero (a, b, c) -> List.for_all (holds_throughout test) [a; b; c]
  | Call (_, a) -> holds_throughout test a

let is_name s = s >= "a"

let well_formed p =
  let defined = names p in
  let known = function Var v -> v = "x" | Call (f, _) -> List.mem f defined | _ -> true in
  p <> []
  && List.length (List.sort_uniq compare defined) = List.length p
  && List.for_all (fun d -> is_name d.name && d.arg = "x" && holds_throughout known d.body) p

let calls_only allowed p =
  let ranks = List.mapi (fun rank d -> d.name, rank) p in
  let fits d = function Call (f, _) -> allowed (List.assoc d.name ranks) (List.assoc f ranks) | _ -> true in
  List.for_all (fun d -> holds_throughout (fits d) d.body) p

let x = Var "x"
let def name body = { name; arg = "x"; body }
let call f = Call (f, x)
let minus e = Binop (Sub, Const 0, e)
let step base f wrap = Ifzero (x, Const base, wrap (Call (f, Binop (Sub, x, Const 1))))
let same e = e

let ordered = [
  [def "f" (Const 1)];
  [def "f" (Const (-1)); def "g" (Const 0); def "h" x];
  [def "f" (Const 1); def "g" (minus (call "f"))];
  [def "f" (Const (-2)); def "g" (Binop (Mul, call "f", call "f")); def "h" (Binop (Sub, call "f", call "g"))]]

(* Trying a few arguments shows only the second branch. *)
let rarely_zero test = [def "f" (Ifzero (test, Const (-1), Const 1)); def "g" (call "f")]

let backward = ordered @ List.map rarely_zero [Binop (Sub, x, Const 4321); Binop (Sub, Binop (Mul, x, x), Const 2)]

let forward = List.map List.rev (List.tl (List.tl ordered))

let power2 = def "power2" (step 1 "power2" (fun e -> Binop (Mul, Const 2, e)))
let zero = def "zero" (step 0 "zero" same)

let recursive = [[power2]; [zero]; [def "f" (step 1 "f" minus)]; [def "f" (call "f")]; [def "f" (step (-1) "f" same)]]

let mutual = [
  [def "f" (step 1 "g" same); def "g" (step 2 "f" same)];
  [def "f" (step 1 "g" minus); def "g" (step (-1) "f" minus)];
  [def "even" (step 1 "odd" same); def "odd" (step 0 "even" same)];
  [def "f" (call "g"); def "g" (step 1 "f" minus)];
  [def "f" (call "g"); def "g" (call "f")];
  [power2; def "f" (Binop (Sub, call "zero", call "power2")); zero]]

(* A sign moves one link a round. In a ring it goes round twice: as Pos, then as Top. *)
let link i = "f" ^ string_of_int i
let chain n last = List.init n (fun i -> def (link i) (if i = n - 1 then last else call (link (i + 1))))
let ring n = chain n (step 1 (link 0) minus)
let shuffled p = List.filteri (fun i _ -> i mod 2 = 0) p @ List.rev (List.filteri (fun i _ -> i mod 2 = 1) p)

let chains =
  [chain 4 (Const 1); ring 3; List.rev (ring 3); chain 7 (Const (-1)); shuffled (ring 6); List.rev (chain 12 (Const 1)); ring 16]

let draw allowed size =
  let all = List.filteri (fun rank _ -> rank < 2 + size / 7) ["f"; "g"; "h"; "k"] in
  let define caller name =
    let callees = List.filteri (fun callee _ -> allowed caller callee) all in
    let constant () = Const (one_of [1; 1; 2; -1; -3; 0]) in
    let leaf () =
      if callees = [] || random 3 = 0 then constant () else Call (one_of callees, Binop (Sub, x, Const 1)) in
    let term () = if random 2 = 0 then leaf () else Binop (one_of [Add; Sub; Mul; Mul; Div], leaf (), leaf ()) in
    def name (if random 3 = 0 then term () else Ifzero (x, constant (), term ())) in
  List.mapi define all
