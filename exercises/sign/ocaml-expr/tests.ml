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

let members = function Bot -> [] | Neg -> [-1; -2; -9] | Zero -> [0] | Pos -> [1; 2; 9] | Top -> [0; 1; -1; 9; -9]

let rec called = function
  | Const _ | Var _ -> []
  | Binop (_, a, b) -> union called [a; b]
  | Ifzero (a, b, c) -> union called [a; b; c]
  | Call (f, a) -> List.sort_uniq compare (f :: called a)

(* Every way to make each function a constant of its sign. One of sign Bot returns nothing, and is left out. *)
let rec worlds signs = function
  | [] -> [[]]
  | f :: rest when signs f = Bot -> worlds signs rest
  | f :: rest -> List.concat (List.map (fun w -> List.map (fun n -> (f, n) :: w) (members (signs f))) (worlds signs rest))

let refutation signs e claim =
  let attempt world x =
    let call f _ = try List.assoc f world with Not_found -> raise No_value in
    match value call x e with
    | n when not (within (sign_of n) claim) ->
      let results = List.map (fun (f, n) -> Printf.sprintf ", %s(_) = %d" f n) world in
      let setting = Printf.sprintf "x = %d%s" x (String.concat "" results) in
      Some (tr (Printf.sprintf "That is false: with %s, the value is %d." setting n)
               (Printf.sprintf "C'est faux : avec %s, la valeur est %d." setting n))
    | _ -> None
    | exception No_value -> None in
  List.find_map (fun world -> List.find_map (attempt world) arguments) (worlds signs (called e))

let sound_and_sharp signs e claim =
  let reference = expr signs e in
  let proved () = all_within claim (union (fun x -> possible (fun f _ -> pieces (signs f)) x e) (pieces Top)) in
  if within reference claim || proved () then
    if within claim reference then Pass
    else Half (tr ("That is true, but the rules of signs give `" ^ show reference ^ "`.")
                  ("C'est vrai, mais les règles des signes donnent `" ^ show reference ^ "`."))
  else
    match refutation signs e claim with
    | Some reason -> Fail reason
    | None -> Unsure (tr "That sign was neither proved nor refuted." "Ce signe n'a été ni prouvé ni réfuté.")

(* Inputs. *)

let rec well_formed = function
  | Const _ -> true
  | Var x -> x = "x"
  | Binop (_, a, b) -> well_formed a && well_formed b
  | Ifzero (a, b, c) -> well_formed a && well_formed b && well_formed c
  | Call (f, a) -> (f = "f" || f = "g") && well_formed a

let signs = [Pos; Neg; Zero; Top; Bot]
let operators = [Add; Sub; Mul; Div]
let x = Var "x"
let each l f = List.concat (List.map f l)
let plain = [Const 1; Const (-2); Const 0; x]
let no_calls e = ["f", Top], e

let leaves = List.map no_calls (plain @ [Const (-1); Const 2; Const 1000; Const (-1000)])

(* Each pair of signs comes from constants and again from calls, in case the answer gets one of the two wrong. *)
let pairs build =
  each plain (fun a -> each plain (fun b -> [no_calls (build a b)]))
  @ each signs (fun s -> each signs (fun t -> [["f", s; "g", t], build (Call ("f", x)) (Call ("g", x))]))

let operations =
  each operators (fun op -> pairs (fun a b -> Binop (op, a, b)))
  @ List.map no_calls [Binop (Div, Const 1, Const 2); Binop (Sub, Const 1, Const 2); Binop (Add, Const 3, Const (-2))]

(* Trying a few arguments shows only the second branch of these. *)
let rarely_zero = [Binop (Sub, x, Const 4321); Binop (Sub, Binop (Mul, x, x), Const 2)]

let conditionals =
  pairs (fun a b -> Ifzero (x, a, b))
  @ each rarely_zero (fun test -> [no_calls (Ifzero (test, Const (-1), Const 1))])
  @ each plain (fun test -> [no_calls (Ifzero (test, Const 1, Const (-1))); no_calls (Ifzero (test, Const 0, Const 2))])

let calls = each signs (fun s -> each plain (fun a -> [["f", s; "g", Neg], Call ("f", a); ["f", Pos; "g", s], Call ("g", a)]))

let rec any size =
  if size <= 1 then one_of [x; Const (random 7 - 3); Const (1 + random 3); Call (one_of ["f"; "g"], x)]
  else (one_of [binop; binop; binop; ifzero; call]) size
and binop size = Binop (one_of operators, any (size / 2), any (size / 2))
and ifzero size = Ifzero (any (size / 3), any (size / 2), any (size / 2))
and call size = Call (one_of ["f"; "g"], any (size / 2))

let draw root size = ["f", one_of signs; "g", one_of signs], root (3 + size / 2)
