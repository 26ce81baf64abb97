let sign_add a b = match a, b with
  | Bot, _ | _, Bot -> Bot
  | Zero, s | s, Zero -> s
  | _ -> if a = b then a else Top

let sign_sub a b = sign_add a (- b)
