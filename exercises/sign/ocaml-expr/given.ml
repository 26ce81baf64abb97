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
