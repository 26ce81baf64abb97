let sign_add a b =
  match a, b with
  | Bot, _ | _, Bot -> Bot
  | Zero, s | s, Zero -> s
  | Neg, Neg -> Neg
  | Pos, Pos -> Pos
  | _ -> Top

let sign_sub a b =
  sign_add a (match b with Neg -> Pos | Pos -> Neg | s -> s)

let sign_mul a b =
  match a, b with
  | Bot, _ | _, Bot -> Bot
  | Zero, _ | _, Zero -> Zero
  | Top, _ | _, Top -> Top
  | _ -> if a = b then Pos else Neg

(* 1 / 2 = 0, so a quotient of two positive integers need not be positive. *)
let sign_div a b =
  match a, b with
  | Bot, _ | _, (Bot | Zero) -> Bot
  | Zero, _ -> Zero
  | _ -> Top

let rec expr signs = function
  | Const n -> if n < 0 then Neg else if n = 0 then Zero else Pos
  | Var _ -> Top
  | Binop (op, left, right) ->
    let combine = match op with Add -> sign_add | Sub -> sign_sub | Mul -> sign_mul | Div -> sign_div in
    combine (expr signs left) (expr signs right)
  | Ifzero (_, yes, no) ->
    (match expr signs yes, expr signs no with
     | Bot, s | s, Bot -> s
     | a, b -> if a = b then a else Top)
  | Call (f, _) -> signs f
