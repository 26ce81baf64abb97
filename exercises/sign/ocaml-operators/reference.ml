let sign_add a b =
  match a, b with
  | Bot, _ | _, Bot -> Bot
  | Zero, s | s, Zero -> s
  | Neg, Neg -> Neg
  | Pos, Pos -> Pos
  | _ -> Top

let sign_sub a b =
  sign_add a (match b with Neg -> Pos | Pos -> Neg | s -> s)
